package argument

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/equity-lang/equity/bvm"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/internal/base/program"
	"github.com/equity-lang/equity/internal/base/safejson"
	"github.com/equity-lang/equity/internal/feature/contract"
	"github.com/equity-lang/equity/types"
)

// A StoredInstance is an instance as JSON. The program alone decides it, and
// the arguments repeat that for people.
type StoredInstance struct {
	Contract string          `json:"contract"`
	Target   *bvm.Version    `json:"target"`
	Args     json.RawMessage `json:"args"`
	Program  string          `json:"program"`
}

// MarshalInstance writes an instance as JSON.
func MarshalInstance(instance contract.Instance) ([]byte, error) {
	args := instance.Args()
	for _, p := range instance.Params {
		if item, ok := args[p.Name].([]byte); ok {
			args[p.Name] = readable(p.Type, item, instance.Target)
		}
	}
	data, err := Marshal(args)
	if err != nil {
		return nil, err
	}
	return safejson.Marshal(StoredInstance{instance.Name, &instance.Target, data, hex.EncodeToString(instance.Program)})
}

// readable returns the form of an item that is easiest to read, and that
// [Binding.Read] turns back into it.
func readable(t types.Type, item []byte, target bvm.Version) any {
	text := hex.EncodeToString(item)
	if t == types.String {
		text = printable.Line(string(item))
	}
	if again, err := Encode(t, text, target); t.IsBytes() && err == nil && bytes.Equal(again, item) {
		return text
	}
	if t == types.Program {
		return Unchecked(item)
	}
	return item
}

// ReadStoredInstance reads what [MarshalInstance] wrote.
func ReadStoredInstance(data []byte) (s StoredInstance, err error) {
	object, err := readObject[json.RawMessage](data)
	if err != nil {
		return s, err
	}
	fields := map[string]any{"contract": &s.Contract, "target": &s.Target, "args": &s.Args, "program": &s.Program}
	for _, key := range slices.Sorted(maps.Keys(object)) {
		if fields[key] == nil {
			return s, fmt.Errorf("it has the unknown key %s", printable.Quote(key))
		}
		if err := json.Unmarshal(object[key], fields[key]); err != nil {
			return s, fmt.Errorf("its %q is wrong: %w", key, err)
		}
	}
	if s.Contract == "" || s.Target == nil || s.Program == "" {
		return s, errors.New(`it needs "contract", "target" and "program"`)
	}
	return s, nil
}

// ProgramOf returns the stored program, if it is an instance of t and has the
// stored arguments.
func (s StoredInstance) ProgramOf(t *contract.Template) ([]byte, error) {
	code, err := hex.DecodeString(s.Program)
	if err != nil {
		return nil, errors.New("its program is not hex")
	}
	if *s.Target != t.Target {
		return nil, fmt.Errorf("it is for %s, but %s is compiled for %s", *s.Target, t.Name, t.Target)
	}
	shape, ok := program.Parse(code)
	if !ok || t.Fit(shape) == contract.NoFit {
		return nil, fmt.Errorf("its program is not an instance of this %s, whose source or mode must be another", t.Name)
	}
	if s.Args == nil {
		return code, nil
	}
	args, err := ForContract(t, nil).Read(s.Args)
	if err != nil {
		return nil, err
	}
	held := contract.Instance{Template: t, Program: code}.Args()
	for _, p := range t.Params {
		value := args[p.Name]
		if unchecked, ok := value.(Unchecked); ok {
			value = []byte(unchecked)
		}
		if !reflect.DeepEqual(value, held[p.Name]) {
			return nil, fmt.Errorf("its argument %q is not the one in its program", p.Name)
		}
	}
	return code, nil
}
