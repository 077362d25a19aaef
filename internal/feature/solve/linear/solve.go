package linear

// An Answer says whether conditions can hold together.
type Answer int

// The answers. Only Unknown depends on the budget.
const (
	Unknown Answer = iota
	Possible
	Impossible
)

func (a Answer) String() string { return [...]string{"unknown", "possible", "impossible"}[a] }

// A Budget counts the steps of work that are left, so that giving up does not
// depend on the machine's speed.
type Budget int64

// Spend takes steps from the budget, and reports whether it had them.
func (b *Budget) Spend(steps int) bool {
	*b -= Budget(steps)
	return *b >= 0
}

// A Query asks for integers that make each of its sums at most 0.
type Query struct {
	Sums []Sum
	// RangeOf returns the values that a variable may take.
	RangeOf func(Var) Range
	// First is the variable that gets its value before the others, which usually
	// makes that value the nearest to 0 that it can be.
	First Var
}

// A Result is the answer to a query, with its evidence.
type Result struct {
	Answer   Answer
	Solution Solution // if possible, with every variable of the query
	Conflict []int    // if impossible, the indexes of sums that are so by themselves
}

// Solve answers the query, unless the budget runs out first.
func (q Query) Solve(budget *Budget) Result {
	o := omega{budget: budget, first: q.First}
	result := Result{Answer: Possible, Solution: Solution{}}
	for _, group := range q.independent() {
		s, vars := q.system(group)
		switch out := o.solve(s); out.answer {
		case Possible:
			for v := range vars {
				result.Solution[v] = out.solution.Value(v)
			}
		case Impossible:
			result = Result{Answer: Impossible}
			for n, i := range group {
				if out.conflict.has(n) {
					result.Conflict = append(result.Conflict, i)
				}
			}
			return result
		default:
			return Result{}
		}
	}
	return result
}

// system returns a group of the sums with the ranges of their variables.
func (q Query) system(group []int) (*system, map[Var]bool) {
	s, vars := &system{}, map[Var]bool{}
	for n, i := range group {
		for _, t := range q.Sums[i].terms {
			if !vars[t.Var] {
				vars[t.Var] = true
				if r := q.RangeOf(t.Var); r != (Range{}) {
					s.rowFor(t.Var.Sum()).Range = r
				}
			}
		}
		s.add(inequality{q.Sums[i], causeOf(n)})
	}
	return s, vars
}

// independent sorts the sums into groups that share no variable. Most groups are
// tiny, which is far cheaper than one large system.
func (q Query) independent() (groups [][]int) {
	parent := make([]int, len(q.Sums))
	root := func(i int) int {
		for parent[i] != i {
			parent[i] = parent[parent[i]]
			i = parent[i]
		}
		return i
	}
	firstUse := map[Var]int{}
	for i, s := range q.Sums {
		parent[i] = i
		for _, t := range s.terms {
			if j, used := firstUse[t.Var]; used {
				a, b := root(i), root(j)
				parent[max(a, b)] = min(a, b)
			} else {
				firstUse[t.Var] = i
			}
		}
	}
	groupOf := make([]int, len(q.Sums))
	for i := range q.Sums {
		if root(i) == i {
			groupOf[i], groups = len(groups), append(groups, nil)
		}
		g := groupOf[root(i)]
		groups[g] = append(groups[g], i)
	}
	return groups
}
