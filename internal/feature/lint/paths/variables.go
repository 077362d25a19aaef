package paths

// variables holds the values of a clause's variables. It logs what the arms of
// an if assign, so that joining them costs nothing for the other variables.
type variables struct {
	slots []slot // by index
	log   []saved
	// declared is one more than the index of the latest variable.
	declared int
	arm      armState
	arms     int
	joined   []saved
}

type armState struct {
	id int
	// outer is one more than the index of the last variable from outside the arm.
	outer int
}

type slot struct {
	value value
	// savedIn is the arm that has logged the variable, and joinedIn the last arm
	// whose end has joined it.
	savedIn, joinedIn int
}

type saved struct {
	index int
	slot  slot
}

// A fork is an if that is being walked. The log of its first arm starts at then,
// and that of its second at otherwise.
type fork struct {
	around          armState
	then, otherwise int
}

func (v *variables) reset(count int) {
	if len(v.slots) < count {
		v.slots = make([]slot, count)
	}
	v.log, v.declared, v.arm = v.log[:0], 0, armState{}
}

func (v *variables) declare(index int, initial value) {
	v.slots[index], v.declared = slot{value: initial}, index+1
}

func (v *variables) assign(index int, x value) {
	s := &v.slots[index]
	if index < v.arm.outer && s.savedIn != v.arm.id {
		v.log = append(v.log, saved{index, *s})
		s.savedIn = v.arm.id
	}
	s.value = x
}

func (v *variables) enterThen() fork {
	f := fork{around: v.arm, then: len(v.log)}
	v.arms++
	v.arm = armState{v.arms, v.declared}
	return f
}

// enterElse undoes the first arm, and leaves its results in the log.
func (v *variables) enterElse(f *fork) {
	for i := f.then; i < len(v.log); i++ {
		entry := &v.log[i]
		entry.slot, v.slots[entry.index] = v.slots[entry.index], entry.slot
	}
	v.arms++
	f.otherwise, v.arm.id = len(v.log), v.arms
}

// join gives each variable that an arm assigned the choice between its two values.
func (v *variables) join(f fork, choose func(then, otherwise value) value) {
	v.joined = v.joined[:0]
	for i, entry := range v.log[f.then:] {
		// An entry of the second arm holds the value from before the if. That is
		// the first arm's result too, unless that has an entry of its own.
		current := &v.slots[entry.index]
		if current.joinedIn != v.arm.id {
			v.joined = append(v.joined, saved{entry.index, slot{value: choose(entry.slot.value, current.value)}})
			current.joinedIn = v.arm.id
		}
		if f.then+i >= f.otherwise {
			*current = entry.slot
		}
	}
	v.log, v.arm = v.log[:f.then], f.around
	for _, entry := range v.joined {
		v.assign(entry.index, entry.slot.value)
	}
}
