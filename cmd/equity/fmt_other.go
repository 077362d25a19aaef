//go:build !unix

package main

import "os"

// keepOwner does nothing on systems where a new file takes its access rights from its folder.
func keepOwner(*os.File, os.FileInfo) {}
