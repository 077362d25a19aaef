package olang

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"github.com/equity-lang/equity/internal/base/integer"
	"github.com/equity-lang/equity/internal/base/printable"
	"github.com/equity-lang/equity/olang/internal/types"
)

// A badValue is a part of a Go value that is no value of its Olang type.
type badValue struct {
	path   string // from the argument to that part, such as "[2].id"
	reason string
}

func newBadValue(t *types.Type, format string, args ...any) *badValue {
	return &badValue{reason: fmt.Sprintf("it takes %v, but ", t) + fmt.Sprintf(format, args...)}
}

// appendValue appends the packed form of a Go value.
func appendValue(dst []byte, t *types.Type, value any) ([]byte, *badValue) {
	switch v := reflect.ValueOf(value); {
	case t == types.Bool && v.Kind() == reflect.Bool:
		return types.AppendNumber(dst, types.Truth(v.Bool()), t.Size), nil
	case t.IsNumber():
		given, err := integer.Of(value)
		if err != nil {
			return nil, newBadValue(t, "%v", err)
		}
		n := given.Big()
		if n.Sign() < 0 || n.Cmp(t.Max) > 0 {
			return nil, newBadValue(t, "the number is outside 0 to %v", t.Max)
		}
		return types.AppendNumber(dst, n, t.Size), nil
	case (t.Kind == types.Array || t.Kind == types.Tuple) && (v.Kind() == reflect.Slice || v.Kind() == reflect.Array):
		if v.Len() != t.Parts() {
			return nil, newBadValue(t, "is given %s", printable.Count(v.Len(), "element"))
		}
		return appendParts(dst, t, v.Index)
	case t.Kind == types.Struct && v.Kind() == reflect.Map && v.Type().Key().Kind() == reflect.String:
		return appendMembers(dst, t, v)
	}
	return nil, newBadValue(t, "is given %T", value)
}

func appendMembers(dst []byte, t *types.Type, members reflect.Value) ([]byte, *badValue) {
	values := make([]reflect.Value, len(t.Members))
	var unknown []string
	for key, value := range members.Seq2() {
		if i, ok := t.MemberIndex(key.String()); ok {
			values[i] = value
		} else {
			unknown = append(unknown, key.String())
		}
	}
	if len(unknown) > 0 {
		return nil, newBadValue(t, "that has no member %s", printable.Quote(slices.Min(unknown)))
	}
	if i := slices.IndexFunc(values, func(v reflect.Value) bool { return !v.IsValid() }); i >= 0 {
		return nil, newBadValue(t, "the member %s is missing", printable.Quote(t.Members[i].Name))
	}
	return appendParts(dst, t, func(i int) reflect.Value { return values[i] })
}

func appendParts(dst []byte, t *types.Type, part func(int) reflect.Value) ([]byte, *badValue) {
	for i := range t.Parts() {
		var wrong *badValue
		if dst, wrong = appendValue(dst, t.Part(i).Type, part(i).Interface()); wrong != nil {
			wrong.path = selector(t, i) + wrong.path
			return nil, wrong
		}
	}
	return dst, nil
}

// selector returns what source writes to reach part i of a value of type t.
func selector(t *types.Type, i int) string {
	switch t.Kind {
	case types.Array:
		return "[" + strconv.Itoa(i) + "]"
	case types.Tuple:
		return "." + strconv.Itoa(i)
	}
	return "." + t.Members[i].Name
}

// goValue returns a packed value as [Program.Call] gives it.
func goValue(t *types.Type, packed string) any {
	switch t.Kind {
	case types.Array, types.Tuple:
		parts := make([]any, t.Parts())
		for i := range parts {
			parts[i] = goValue(t.Part(i).Type, t.Part(i).In(packed))
		}
		return parts
	case types.Struct:
		members := make(map[string]any, len(t.Members))
		for _, member := range t.Members {
			members[member.Name] = goValue(member.Type, member.In(packed))
		}
		return members
	}
	switch n := types.ReadNumber(packed); t {
	case types.Void:
		return nil
	case types.Bool:
		return n.Sign() != 0
	case types.U32:
		return uint32(n.Uint64())
	case types.U256:
		return n
	default:
		return n.Uint64()
	}
}
