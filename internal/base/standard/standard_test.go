package standard_test

import (
	"strings"
	"testing"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/standard"
	"github.com/equity-lang/equity/internal/testkit/vectors"
)

func TestWhereBTMCanGo(t *testing.T) {
	hash := strings.Repeat("11", 20)
	for program, want := range map[string]bool{
		"0014" + hash: true, "0020" + hash + hash[:24]: true, "6014" + hash: true, "51": true, "6a": true, "6a0107": true,
		"": false, "52": false, "6114" + hash: false, "0015" + hash + "11": false, "0014" + hash + "61": false, "4c": false,
	} {
		out := bvm.Output{Asset: bvm.BTM(), Program: vectors.Unhex(program)}
		if standard.Allows(bvm.Bytom1, out) != want || !standard.Allows(bvm.Bytom2, out) {
			t.Errorf("%s: want %v on Bytom 1, and true on Bytom 2", program, want)
		}
		if out.Asset[0] = 0; !standard.Allows(bvm.Bytom1, out) {
			t.Errorf("%s cannot hold another asset", program)
		}
	}
}

func TestOnlyAnExactRegistrationIsNotRelayed(t *testing.T) {
	for contract, want := range map[string]bool{"51": true, "0151": true, "4c0151": true, "": false, "00": false, "4f": false, "5151": false, "0251": false} {
		out := bvm.Output{Amount: 1, Program: vectors.Unhex("6a04626372700101" + contract)}
		if refused := standard.RelayFault(bvm.Bytom2, out) != ""; refused != want || standard.RelayFault(bvm.Bytom1, out) != "" {
			t.Errorf("%q: refused on Bytom 2 is %v", contract, refused)
		}
	}
}
