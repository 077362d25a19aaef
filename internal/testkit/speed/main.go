// Command speed runs the benchmarks that have targets, and prints their results
// as the table in docs/speed.md. Run it from the repository, on an idle machine.
package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const (
	module = "github.com/equity-lang/equity"
	runs   = 5
)

// A row is one line of the table. Its figure is a metric of a benchmark, or the
// ratio of that to the same metric of another.
type row struct {
	work, theirs    string
	benchmark, over string
	metric          string
	most, least     float64 // the target; one of them is set
	mostAllocations int     // -1 if there is no target
}

var rows = []row{
	{"Compile six everyday contracts", "10 V, 5,991 allocations", "equity.Compile", "", "V", 10, 0, 5990},
	{"Compile 200 statements against 20", "11.7 times as long", "equity.CompileGrowth/20", "", "times", 12, 0, -1},
	{"Compile 2,000 statements against 200", "11.7 times as long", "equity.CompileGrowth/200", "", "times", 12, 0, -1},
	{"Compile 20,000 statements against 2,000", "11.7 times as long", "equity.CompileGrowth/2000", "", "times", 12, 0, -1},
	{"`Instantiate` and `Program` of a swap", "0.010 V, 17 allocations", "equity.Instantiate", "", "V", 0.010, 0, 5},
	{"Execute an order's `fillPart`, Bytom 1", "0.12 V, 90 allocations", "bvm.Execute/fillPart/Bytom_1", "", "V", 0.025, 0, 0},
	{"Execute an order's `fillPart`, Bytom 2", "0.15 V, 130 allocations", "bvm.Execute/fillPart/Bytom_2", "", "V", 0.025, 0, 0},
	{"Execute a loop of 10,000 rounds, Bytom 1", "10 V", "bvm.Execute/loop/Bytom_1", "", "V", 3.5, 0, 0},
	{"Execute a loop of 10,000 rounds, Bytom 2", "21 V", "bvm.Execute/loop/Bytom_2", "", "V", 4.5, 0, 0},
	{"Execute a swap's `claim`, Bytom 1", "2.0 V", "bvm.Execute/claim/Bytom_1", "", "V", 1.05, 0, 0},
	{"Execute a swap's `claim`, Bytom 2", "1.03 V", "bvm.Execute/claim/Bytom_2", "", "V", 1.05, 0, 0},
	{"Execute on two goroutines, throughput", "", "bvm.TwoGoroutines", "", "speedup", 0, 1.7, -1},
	{"Decode a transaction, and its id", "0.55 V, 251 allocations", "tx.DecodeAndID", "", "V", 0.3, 0, 20},
	{"Decode and validate it (3 signatures)", "7.3 V", "tx.DecodeAndValidate", "", "V", 3.6, 0, -1},
	{"A miss among 1,000 templates", "", "equity.IndexMiss/1000", "", "V", 0.02, 0, -1},
	{"A ledger's spend after 10,000 others", "", "equitytest.Spend/after_10000", "equitytest.Spend/after_0", "ns/op", 1.1, 0, -1},
}

func main() {
	log.SetFlags(0)
	var names []string
	for _, r := range rows {
		_, name, _ := strings.Cut(r.benchmark, ".")
		names = append(names, strings.Split(name, "/")[0])
	}
	command := exec.Command("go", "test", "-p", "1", "-run", "^$", "-bench", "^Benchmark("+strings.Join(names, "|")+")$",
		"-benchtime", "500ms", "-count", fmt.Sprint(runs), module, module+"/bvm", module+"/bvm/tx", module+"/equitytest")
	command.Stderr = os.Stderr
	output, err := command.Output()
	if err != nil {
		log.Fatalf("%s%v", output, err)
	}
	measured := parse(string(output))

	fmt.Println("| Work | Bytom's own code | Target | Measured |\n|---|---|---|---|")
	for _, r := range rows {
		r.print(measured)
	}
	const execute = "bvm.Execute/claim/Bytom_1"
	fmt.Printf("\nV was %.0f µs.\n", measured.median(execute, "ns/op")/measured.median(execute, "V")/1000)
}

func (r row) print(measured results) {
	value, unit := measured.median(r.benchmark, r.metric), " V"
	if r.over != "" {
		value /= measured.median(r.over, r.metric)
	}
	if r.over != "" || r.metric != "V" {
		unit = " times"
	}
	target, got, met := fmt.Sprint("≤ ", r.most, unit), fmt.Sprintf("%.3g%s", value, unit), value <= r.most
	if r.least > 0 {
		target, met = fmt.Sprint("≥ ", r.least, unit), value >= r.least
	}
	if r.mostAllocations >= 0 {
		allocations := int(measured.median(r.benchmark, "allocs/op"))
		target += fmt.Sprintf(", ≤ %d allocations", r.mostAllocations)
		got += fmt.Sprintf(", %d allocations", allocations)
		met = met && allocations <= r.mostAllocations
	}
	if !met {
		got += " (missed)"
	}
	fmt.Printf("| %s | %s | %s | %s |\n", r.work, r.theirs, target, got)
}

// results holds each run's value of a metric, by "package.Benchmark metric".
type results map[string][]float64

var processorSuffix = regexp.MustCompile(`-\d+$`)

func parse(output string) results {
	measured, pkg := results{}, ""
	for line := range strings.Lines(output) {
		fields := strings.Fields(line)
		if len(fields) == 2 && fields[0] == "pkg:" {
			pkg = path.Base(fields[1])
		}
		if name, ok := strings.CutPrefix(line, "Benchmark"); ok {
			name = processorSuffix.ReplaceAllString(strings.Fields(name)[0], "")
			for i := 2; i+1 < len(fields); i += 2 {
				if value, err := strconv.ParseFloat(fields[i], 64); err == nil {
					key := pkg + "." + name + " " + fields[i+1]
					measured[key] = append(measured[key], value)
				}
			}
		}
	}
	return measured
}

func (r results) median(benchmark, metric string) float64 {
	values := slices.Sorted(slices.Values(r[benchmark+" "+metric]))
	if len(values) != runs {
		log.Fatalf("%s reported %s %d times, not %d", benchmark, metric, len(values), runs)
	}
	return values[runs/2]
}
