package main

import (
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path"
	"slices"
	"strconv"
	"strings"
)

const (
	module = "github.com/equity-lang/equity"
	runs   = 5
)

// A figure runs a benchmark, and returns its result as a number and for the table.
type figure func() (float64, string)

func timeOf(pkg, benchmark string) figure {
	return func() (float64, string) {
		time := run(pkg, benchmark).worst("V")
		return time, rounded(time) + " V"
	}
}

// costOf is like timeOf, and also counts the allocations.
func costOf(pkg, benchmark string) figure {
	return func() (float64, string) {
		measured := run(pkg, benchmark)
		time := measured.worst("V")
		return time, fmt.Sprintf("%s V, %.0f allocations", rounded(time), measured.worst("allocs/op"))
	}
}

// reported is a ratio that the benchmark works out for itself.
func reported(pkg, benchmark, metric string) figure {
	return func() (float64, string) {
		ratio := run(pkg, benchmark).worst(metric)
		return ratio, rounded(ratio) + " times"
	}
}

func ratioOf(pkg, benchmark, base string) figure {
	return func() (float64, string) {
		ratio := run(pkg, benchmark).worst("ns/op") / run(pkg, base).worst("ns/op")
		return ratio, rounded(ratio) + " times"
	}
}

// rounded keeps three digits, and never uses an exponent.
func rounded(x float64) string {
	return strconv.FormatFloat(x, 'f', max(0, 2-int(math.Floor(math.Log10(x)))), 64)
}

// results holds each run's value, by metric and then by the name of the sub-benchmark.
type results map[string]map[string][]float64

func run(pkg, benchmark string) results {
	pattern := "^Benchmark" + strings.ReplaceAll(benchmark, "/", "$/^") + "$"
	command := exec.Command("go", "test", "-run", "^$", "-bench", pattern, "-benchtime", "500ms", "-count", fmt.Sprint(runs), path.Join(module, pkg))
	command.Stderr = os.Stderr
	output, err := command.Output()
	if err != nil {
		log.Fatalf("%s%v", output, err)
	}
	measured := results{}
	for line := range strings.Lines(string(output)) {
		if !strings.HasPrefix(line, "Benchmark") {
			continue
		}
		// The name and the count come first, and then pairs of a value and its metric.
		fields := strings.Fields(line)
		for i := 2; i+1 < len(fields); i += 2 {
			if value, err := strconv.ParseFloat(fields[i], 64); err == nil {
				measured.add(fields[i+1], fields[0], value)
			}
		}
	}
	return measured
}

func (r results) add(metric, name string, value float64) {
	if r[metric] == nil {
		r[metric] = map[string][]float64{}
	}
	r[metric][name] = append(r[metric][name], value)
}

// worst returns the highest of the sub-benchmarks' medians.
func (r results) worst(metric string) (worst float64) {
	if len(r[metric]) == 0 {
		log.Fatalf("the benchmark did not report %s", metric)
	}
	for _, values := range r[metric] {
		worst = max(worst, slices.Sorted(slices.Values(values))[len(values)/2])
	}
	return worst
}
