// Command speed runs the benchmarks, and prints their results as the table in
// docs/speed.md. It then names each row that is slower than it should be. Run it
// from the repository, on an idle machine.
package main

import (
	"fmt"
	"log"

	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func main() {
	log.SetFlags(0)
	var slow []row
	fmt.Println("| Work | Bytom's own code | This library |\n|---|---|---|")
	for _, r := range rows {
		value, text := r.figure()
		fmt.Printf("| %s | %s | %s |\n", r.work, r.theirs, text)
		if value < r.least || r.most > 0 && value > r.most {
			slow = append(slow, r)
		}
	}
	fmt.Printf("\nV is %d µs.\n", vectors.V().Microseconds())
	for _, r := range slow {
		log.Printf("%s: beyond its bound of %v", r.work, max(r.least, r.most))
	}
}
