// Package limit holds the bounds that keep compiling untrusted source cheap.
package limit

// The limits of both languages.
const (
	FileBytes   = 1 << 20   // one source file, as stored
	TotalBytes  = 4 << 20   // a file with all that it imports
	Depth       = 250       // nested blocks, and the depth of an expression
	BodyBytes   = 256 << 10 // the code of one contract or program
	AllBodies   = 8 << 20   // the code of all the contracts of one compilation
	Diagnostics = 100       // errors from one compilation, and likewise warnings
)

// The refusals, each of which names its limit.
const (
	FileTooLarge   = "the file is larger than the limit of 1 MiB"
	TotalTooLarge  = "the source with its imports is larger than the limit of 4 MiB"
	TooDeep        = "the nesting is deeper than the depth limit of 250"
	BodyTooLarge   = "the compiled body is larger than the limit of 256 KiB"
	AllTooLarge    = "the compiled bodies together are larger than the limit of 8 MiB"
	TooManyReports = "there are more than the limit of 100 diagnostics; the rest are left out"
)
