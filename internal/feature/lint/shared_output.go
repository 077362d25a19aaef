package lint

import (
	"github.com/equity-lang/equity/internal/feature/lint/logic"
	"github.com/equity-lang/equity/internal/feature/lint/paths"
)

// sharedOutput warns of a lock of the contract's own value that can count for two deposits.
func sharedOutput(p *pass) {
	p.warnOfSharing(func(t *paths.Transfer) logic.Cond {
		return p.And(p.keepsOwnAsset(t), logic.Bool(!p.isRequired(t)))
	}, " does not fix its position, so whoever spends two equal deposits together can make this output once and keep the other")
}
