//go:build unix

package main

import (
	"os"
	"syscall"
)

// keepOwner gives a new file the owner and the group of the one that it replaces,
// as far as this user may. Only root may give a file away, so an error is normal.
func keepOwner(f *os.File, replaced os.FileInfo) {
	if stat, ok := replaced.Sys().(*syscall.Stat_t); ok && f.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = f.Chown(-1, int(stat.Gid))
	}
}
