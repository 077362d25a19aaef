// Package repo holds the tests of the repository as a whole: that its manual is
// true to the code, and that its packages import one another in order.
package repo
