// Prints the state vectors of an orbit file: UTC, position in m, velocity in m/s.
package main

import (
	"bytes"
	"fmt"
	"log"
	"math"
	"os"
	"regexp"
	"strconv"
	"strings"

	"envisatdoris"

	"github.com/kaitai-io/kaitai_struct_go_runtime/kaitai"
)

// ParseFloat alone would accept "1e5" and "Inf".
var spelling = regexp.MustCompile(`^[+-]?(\d+\.\d*|\.\d+)$`)

func decimal(text string) float64 {
	trimmed := strings.Trim(text, " ")
	if trimmed == "" {
		return math.NaN()
	}
	value, err := strconv.ParseFloat(trimmed, 64)
	if err != nil || !spelling.MatchString(trimmed) {
		log.Fatalf("%q is not a number", text)
	}
	return value
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("give one orbit file")
	}
	content, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	product := envisatdoris.NewEnvisatProduct()
	if err := product.Read(kaitai.NewStream(bytes.NewReader(content)), nil, product); err != nil {
		log.Fatal(err)
	}
	found := false
	for _, dataSet := range product.DataSets {
		records, err := dataSet.Records()
		if err != nil {
			log.Fatal(err)
		}
		for _, record := range records {
			if v, ok := record.(*envisatdoris.EnvisatStateVector); ok {
				found = true
				fmt.Printf("%s %.3f %.3f %.3f %.6f %.6f %.6f\n", v.Time,
					decimal(v.X), decimal(v.Y), decimal(v.Z),
					decimal(v.Vx), decimal(v.Vy), decimal(v.Vz))
			}
		}
	}
	if !found {
		log.Fatal("no state vectors in this file")
	}
}
