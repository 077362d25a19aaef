package wire

// SkipToOutputs passes over a transaction's header and inputs, without looking
// inside them.
func (r *Reader) SkipToOutputs() {
	const smallestInput = 3
	r.Byte("the flags byte")
	r.Int("the version")
	r.Int("the time range")
	for range r.Count("the list of inputs", smallestInput) {
		r.Int("the asset version")
		r.Bytes("an input's commitment")
		r.Bytes("an input's witness")
	}
}

// SkipTx passes over a transaction, and returns its bytes. On a chain with votes,
// each output has a byte for its kind.
func (r *Reader) SkipTx(votes bool) []byte {
	const smallestOutput = 3
	start := r.pos
	r.SkipToOutputs()
	for range r.Count("the list of outputs", smallestOutput) {
		r.Int("the asset version")
		if votes {
			r.Byte("an output's kind")
		}
		r.Bytes("an output's commitment")
		r.Bytes("an output's witness")
	}
	return r.raw[start:r.pos]
}
