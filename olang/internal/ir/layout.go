package ir

import "slices"

// A layout says what each of a procedure's items on the stack is, bottom first:
// a variable, or as a negative number the first, second, … temporary.
type layout []Var

func temporary(ordinal int) Var { return Var(-ordinal) }

func (v Var) isTemporary() bool { return v < 0 }

// depth returns how many items lie above v, or -1 if it is absent.
func (l layout) depth(v Var) int {
	for i := len(l) - 1; i >= 0; i-- {
		if l[i] == v {
			return len(l) - 1 - i
		}
	}
	return -1
}

func (l layout) without(depth int) layout {
	return slices.Delete(l, len(l)-1-depth, len(l)-depth)
}

// only returns a copy with the temporaries and the live variables.
func (l layout) only(live varSet) layout {
	return slices.DeleteFunc(slices.Clone(l), func(v Var) bool { return !v.isTemporary() && !live.has(v) })
}

// misplaced returns the end of target that has to be rolled to the top, in
// order, to turn l into it. The rest is in the right order already.
func (l layout) misplaced(target layout) layout {
	const stride = 16 // the bottoms mostly agree, and arrays compare quickly
	for len(target) >= stride && [stride]Var(l) == [stride]Var(target) {
		l, target = l[stride:], target[stride:]
	}
	for _, v := range l {
		if len(target) > 0 && v == target[0] {
			target = target[1:]
		}
	}
	return target
}

func (l layout) equals(other layout) bool {
	return len(l) == len(other) && len(l.misplaced(other)) == 0
}
