// Code generated from Equity.g4 by ANTLR 4.13.1. DO NOT EDIT.

package equitygen // Equity
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

import "github.com/equity-lang/equity/internal/base/syntax"

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type EquityParser struct {
	*antlr.BaseParser
}

var EquityParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func equityParserInit() {
	staticData := &EquityParserStaticData
	staticData.LiteralNames = []string{
		"", "'import'", "'contract'", "'locks'", "'of'", "'clause'", "'requires'",
		"'verify'", "'lock'", "'with'", "'unlock'", "'define'", "'assign'",
		"'if'", "'else'", "'true'", "'false'", "'('", "')'", "'{'", "'}'", "'['",
		"']'", "','", "':'", "'='", "'!'", "'~'", "'*'", "'/'", "'%'", "'<<'",
		"'>>'", "'&'", "'+'", "'-'", "'^'", "'|'", "'=='", "'!='", "'<'", "'<='",
		"'>'", "'>='", "'&&'", "'||'", "", "", "", "", "", "", "';'",
	}
	staticData.SymbolicNames = []string{
		"", "IMPORT", "CONTRACT", "LOCKS", "OF", "CLAUSE", "REQUIRES", "VERIFY",
		"LOCK", "WITH", "UNLOCK", "DEFINE", "ASSIGN", "IF", "ELSE", "TRUE",
		"FALSE", "LPAREN", "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET",
		"COMMA", "COLON", "BECOMES", "NOT", "INVERT", "MUL", "DIV", "MOD", "SHL",
		"SHR", "AND", "ADD", "SUB", "XOR", "OR", "EQ", "NE", "LT", "LE", "GT",
		"GE", "LAND", "LOR", "NAME", "INTEGER", "BYTES", "STRING", "SPACE",
		"COMMENT", "SEMICOLON", "BAD_NUMBER", "INVALID",
	}
	staticData.RuleNames = []string{
		"file", "importLine", "contract", "clause", "payment", "params", "group",
		"block", "statement", "conditional", "expr", "exprs",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 54, 205, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 1, 0, 5, 0, 26, 8, 0, 10, 0, 12, 0, 29, 9, 0, 1, 0, 4,
		0, 32, 8, 0, 11, 0, 12, 0, 33, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 48, 8, 2, 1, 2, 1, 2, 4, 2, 52, 8,
		2, 11, 2, 12, 2, 53, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1,
		3, 5, 3, 65, 8, 3, 10, 3, 12, 3, 68, 9, 3, 3, 3, 70, 8, 3, 1, 3, 1, 3,
		1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 84, 8,
		5, 10, 5, 12, 5, 87, 9, 5, 3, 5, 89, 8, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6,
		5, 6, 96, 8, 6, 10, 6, 12, 6, 99, 9, 6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 4,
		7, 106, 8, 7, 11, 7, 12, 7, 107, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1,
		8, 1, 8, 3, 8, 118, 8, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3,
		8, 127, 8, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 135, 8, 8, 1, 8,
		1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 142, 8, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9,
		1, 9, 3, 9, 150, 8, 9, 3, 9, 152, 8, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1,
		10, 1, 10, 1, 10, 3, 10, 161, 8, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 173, 8, 10, 1, 10, 1, 10, 1,
		10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 5, 10, 190, 8, 10, 10, 10, 12, 10, 193, 9, 10, 1, 11, 1,
		11, 1, 11, 5, 11, 198, 8, 11, 10, 11, 12, 11, 201, 9, 11, 3, 11, 203, 8,
		11, 1, 11, 0, 1, 20, 12, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 0,
		5, 2, 0, 15, 16, 47, 49, 2, 0, 26, 27, 35, 35, 1, 0, 28, 33, 1, 0, 34,
		37, 1, 0, 38, 43, 224, 0, 27, 1, 0, 0, 0, 2, 37, 1, 0, 0, 0, 4, 40, 1,
		0, 0, 0, 6, 57, 1, 0, 0, 0, 8, 73, 1, 0, 0, 0, 10, 79, 1, 0, 0, 0, 12,
		92, 1, 0, 0, 0, 14, 103, 1, 0, 0, 0, 16, 141, 1, 0, 0, 0, 18, 143, 1, 0,
		0, 0, 20, 172, 1, 0, 0, 0, 22, 202, 1, 0, 0, 0, 24, 26, 3, 2, 1, 0, 25,
		24, 1, 0, 0, 0, 26, 29, 1, 0, 0, 0, 27, 25, 1, 0, 0, 0, 27, 28, 1, 0, 0,
		0, 28, 31, 1, 0, 0, 0, 29, 27, 1, 0, 0, 0, 30, 32, 3, 4, 2, 0, 31, 30,
		1, 0, 0, 0, 32, 33, 1, 0, 0, 0, 33, 31, 1, 0, 0, 0, 33, 34, 1, 0, 0, 0,
		34, 35, 1, 0, 0, 0, 35, 36, 5, 0, 0, 1, 36, 1, 1, 0, 0, 0, 37, 38, 5, 1,
		0, 0, 38, 39, 5, 49, 0, 0, 39, 3, 1, 0, 0, 0, 40, 41, 5, 2, 0, 0, 41, 42,
		5, 46, 0, 0, 42, 43, 3, 10, 5, 0, 43, 44, 5, 3, 0, 0, 44, 47, 5, 46, 0,
		0, 45, 46, 5, 4, 0, 0, 46, 48, 5, 46, 0, 0, 47, 45, 1, 0, 0, 0, 47, 48,
		1, 0, 0, 0, 48, 49, 1, 0, 0, 0, 49, 51, 5, 19, 0, 0, 50, 52, 3, 6, 3, 0,
		51, 50, 1, 0, 0, 0, 52, 53, 1, 0, 0, 0, 53, 51, 1, 0, 0, 0, 53, 54, 1,
		0, 0, 0, 54, 55, 1, 0, 0, 0, 55, 56, 5, 20, 0, 0, 56, 5, 1, 0, 0, 0, 57,
		58, 5, 5, 0, 0, 58, 59, 5, 46, 0, 0, 59, 69, 3, 10, 5, 0, 60, 61, 5, 6,
		0, 0, 61, 66, 3, 8, 4, 0, 62, 63, 5, 23, 0, 0, 63, 65, 3, 8, 4, 0, 64,
		62, 1, 0, 0, 0, 65, 68, 1, 0, 0, 0, 66, 64, 1, 0, 0, 0, 66, 67, 1, 0, 0,
		0, 67, 70, 1, 0, 0, 0, 68, 66, 1, 0, 0, 0, 69, 60, 1, 0, 0, 0, 69, 70,
		1, 0, 0, 0, 70, 71, 1, 0, 0, 0, 71, 72, 3, 14, 7, 0, 72, 7, 1, 0, 0, 0,
		73, 74, 5, 46, 0, 0, 74, 75, 5, 24, 0, 0, 75, 76, 3, 20, 10, 0, 76, 77,
		5, 4, 0, 0, 77, 78, 3, 20, 10, 0, 78, 9, 1, 0, 0, 0, 79, 88, 5, 17, 0,
		0, 80, 85, 3, 12, 6, 0, 81, 82, 5, 23, 0, 0, 82, 84, 3, 12, 6, 0, 83, 81,
		1, 0, 0, 0, 84, 87, 1, 0, 0, 0, 85, 83, 1, 0, 0, 0, 85, 86, 1, 0, 0, 0,
		86, 89, 1, 0, 0, 0, 87, 85, 1, 0, 0, 0, 88, 80, 1, 0, 0, 0, 88, 89, 1,
		0, 0, 0, 89, 90, 1, 0, 0, 0, 90, 91, 5, 18, 0, 0, 91, 11, 1, 0, 0, 0, 92,
		97, 5, 46, 0, 0, 93, 94, 5, 23, 0, 0, 94, 96, 5, 46, 0, 0, 95, 93, 1, 0,
		0, 0, 96, 99, 1, 0, 0, 0, 97, 95, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0, 98, 100,
		1, 0, 0, 0, 99, 97, 1, 0, 0, 0, 100, 101, 5, 24, 0, 0, 101, 102, 5, 46,
		0, 0, 102, 13, 1, 0, 0, 0, 103, 105, 5, 19, 0, 0, 104, 106, 3, 16, 8, 0,
		105, 104, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 105, 1, 0, 0, 0, 107,
		108, 1, 0, 0, 0, 108, 109, 1, 0, 0, 0, 109, 110, 5, 20, 0, 0, 110, 15,
		1, 0, 0, 0, 111, 112, 5, 7, 0, 0, 112, 142, 3, 20, 10, 0, 113, 114, 5,
		8, 0, 0, 114, 117, 3, 20, 10, 0, 115, 116, 5, 4, 0, 0, 116, 118, 3, 20,
		10, 0, 117, 115, 1, 0, 0, 0, 117, 118, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0,
		119, 120, 5, 9, 0, 0, 120, 121, 3, 20, 10, 0, 121, 142, 1, 0, 0, 0, 122,
		123, 5, 10, 0, 0, 123, 126, 3, 20, 10, 0, 124, 125, 5, 4, 0, 0, 125, 127,
		3, 20, 10, 0, 126, 124, 1, 0, 0, 0, 126, 127, 1, 0, 0, 0, 127, 142, 1,
		0, 0, 0, 128, 129, 5, 11, 0, 0, 129, 130, 5, 46, 0, 0, 130, 131, 5, 24,
		0, 0, 131, 134, 5, 46, 0, 0, 132, 133, 5, 25, 0, 0, 133, 135, 3, 20, 10,
		0, 134, 132, 1, 0, 0, 0, 134, 135, 1, 0, 0, 0, 135, 142, 1, 0, 0, 0, 136,
		137, 5, 12, 0, 0, 137, 138, 5, 46, 0, 0, 138, 139, 5, 25, 0, 0, 139, 142,
		3, 20, 10, 0, 140, 142, 3, 18, 9, 0, 141, 111, 1, 0, 0, 0, 141, 113, 1,
		0, 0, 0, 141, 122, 1, 0, 0, 0, 141, 128, 1, 0, 0, 0, 141, 136, 1, 0, 0,
		0, 141, 140, 1, 0, 0, 0, 142, 17, 1, 0, 0, 0, 143, 144, 5, 13, 0, 0, 144,
		145, 3, 20, 10, 0, 145, 151, 3, 14, 7, 0, 146, 149, 5, 14, 0, 0, 147, 150,
		3, 14, 7, 0, 148, 150, 3, 18, 9, 0, 149, 147, 1, 0, 0, 0, 149, 148, 1,
		0, 0, 0, 150, 152, 1, 0, 0, 0, 151, 146, 1, 0, 0, 0, 151, 152, 1, 0, 0,
		0, 152, 19, 1, 0, 0, 0, 153, 154, 6, 10, -1, 0, 154, 173, 7, 0, 0, 0, 155,
		160, 5, 46, 0, 0, 156, 157, 5, 17, 0, 0, 157, 158, 3, 22, 11, 0, 158, 159,
		5, 18, 0, 0, 159, 161, 1, 0, 0, 0, 160, 156, 1, 0, 0, 0, 160, 161, 1, 0,
		0, 0, 161, 173, 1, 0, 0, 0, 162, 163, 5, 17, 0, 0, 163, 164, 3, 20, 10,
		0, 164, 165, 5, 18, 0, 0, 165, 173, 1, 0, 0, 0, 166, 167, 5, 21, 0, 0,
		167, 168, 3, 22, 11, 0, 168, 169, 5, 22, 0, 0, 169, 173, 1, 0, 0, 0, 170,
		171, 7, 1, 0, 0, 171, 173, 3, 20, 10, 6, 172, 153, 1, 0, 0, 0, 172, 155,
		1, 0, 0, 0, 172, 162, 1, 0, 0, 0, 172, 166, 1, 0, 0, 0, 172, 170, 1, 0,
		0, 0, 173, 191, 1, 0, 0, 0, 174, 175, 10, 5, 0, 0, 175, 176, 7, 2, 0, 0,
		176, 190, 3, 20, 10, 6, 177, 178, 10, 4, 0, 0, 178, 179, 7, 3, 0, 0, 179,
		190, 3, 20, 10, 5, 180, 181, 10, 3, 0, 0, 181, 182, 7, 4, 0, 0, 182, 190,
		3, 20, 10, 4, 183, 184, 10, 2, 0, 0, 184, 185, 5, 44, 0, 0, 185, 190, 3,
		20, 10, 3, 186, 187, 10, 1, 0, 0, 187, 188, 5, 45, 0, 0, 188, 190, 3, 20,
		10, 2, 189, 174, 1, 0, 0, 0, 189, 177, 1, 0, 0, 0, 189, 180, 1, 0, 0, 0,
		189, 183, 1, 0, 0, 0, 189, 186, 1, 0, 0, 0, 190, 193, 1, 0, 0, 0, 191,
		189, 1, 0, 0, 0, 191, 192, 1, 0, 0, 0, 192, 21, 1, 0, 0, 0, 193, 191, 1,
		0, 0, 0, 194, 199, 3, 20, 10, 0, 195, 196, 5, 23, 0, 0, 196, 198, 3, 20,
		10, 0, 197, 195, 1, 0, 0, 0, 198, 201, 1, 0, 0, 0, 199, 197, 1, 0, 0, 0,
		199, 200, 1, 0, 0, 0, 200, 203, 1, 0, 0, 0, 201, 199, 1, 0, 0, 0, 202,
		194, 1, 0, 0, 0, 202, 203, 1, 0, 0, 0, 203, 23, 1, 0, 0, 0, 22, 27, 33,
		47, 53, 66, 69, 85, 88, 97, 107, 117, 126, 134, 141, 149, 151, 160, 172,
		189, 191, 199, 202,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// EquityParserInit initializes any static state used to implement EquityParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewEquityParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func EquityParserInit() {
	staticData := &EquityParserStaticData
	staticData.once.Do(equityParserInit)
}

// NewEquityParser produces a new parser instance for the optional input antlr.TokenStream.
func NewEquityParser(input antlr.TokenStream) *EquityParser {
	EquityParserInit()
	this := new(EquityParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &EquityParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Equity.g4"

	return this
}

// EquityParser tokens.
const (
	EquityParserEOF        = antlr.TokenEOF
	EquityParserIMPORT     = 1
	EquityParserCONTRACT   = 2
	EquityParserLOCKS      = 3
	EquityParserOF         = 4
	EquityParserCLAUSE     = 5
	EquityParserREQUIRES   = 6
	EquityParserVERIFY     = 7
	EquityParserLOCK       = 8
	EquityParserWITH       = 9
	EquityParserUNLOCK     = 10
	EquityParserDEFINE     = 11
	EquityParserASSIGN     = 12
	EquityParserIF         = 13
	EquityParserELSE       = 14
	EquityParserTRUE       = 15
	EquityParserFALSE      = 16
	EquityParserLPAREN     = 17
	EquityParserRPAREN     = 18
	EquityParserLBRACE     = 19
	EquityParserRBRACE     = 20
	EquityParserLBRACKET   = 21
	EquityParserRBRACKET   = 22
	EquityParserCOMMA      = 23
	EquityParserCOLON      = 24
	EquityParserBECOMES    = 25
	EquityParserNOT        = 26
	EquityParserINVERT     = 27
	EquityParserMUL        = 28
	EquityParserDIV        = 29
	EquityParserMOD        = 30
	EquityParserSHL        = 31
	EquityParserSHR        = 32
	EquityParserAND        = 33
	EquityParserADD        = 34
	EquityParserSUB        = 35
	EquityParserXOR        = 36
	EquityParserOR         = 37
	EquityParserEQ         = 38
	EquityParserNE         = 39
	EquityParserLT         = 40
	EquityParserLE         = 41
	EquityParserGT         = 42
	EquityParserGE         = 43
	EquityParserLAND       = 44
	EquityParserLOR        = 45
	EquityParserNAME       = 46
	EquityParserINTEGER    = 47
	EquityParserBYTES      = 48
	EquityParserSTRING     = 49
	EquityParserSPACE      = 50
	EquityParserCOMMENT    = 51
	EquityParserSEMICOLON  = 52
	EquityParserBAD_NUMBER = 53
	EquityParserINVALID    = 54
)

// EquityParser rules.
const (
	EquityParserRULE_file        = 0
	EquityParserRULE_importLine  = 1
	EquityParserRULE_contract    = 2
	EquityParserRULE_clause      = 3
	EquityParserRULE_payment     = 4
	EquityParserRULE_params      = 5
	EquityParserRULE_group       = 6
	EquityParserRULE_block       = 7
	EquityParserRULE_statement   = 8
	EquityParserRULE_conditional = 9
	EquityParserRULE_expr        = 10
	EquityParserRULE_exprs       = 11
)

// IFileContext is an interface to support dynamic dispatch.
type IFileContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllImportLine() []IImportLineContext
	ImportLine(i int) IImportLineContext
	AllContract() []IContractContext
	Contract(i int) IContractContext

	// IsFileContext differentiates from other interfaces.
	IsFileContext()
}

type FileContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFileContext() *FileContext {
	var p = new(FileContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_file
	return p
}

func InitEmptyFileContext(p *FileContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_file
}

func (*FileContext) IsFileContext() {}

func NewFileContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FileContext {
	var p = new(FileContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_file

	return p
}

func (s *FileContext) GetParser() antlr.Parser { return s.parser }

func (s *FileContext) EOF() antlr.TerminalNode {
	return s.GetToken(EquityParserEOF, 0)
}

func (s *FileContext) AllImportLine() []IImportLineContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IImportLineContext); ok {
			len++
		}
	}

	tst := make([]IImportLineContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IImportLineContext); ok {
			tst[i] = t.(IImportLineContext)
			i++
		}
	}

	return tst
}

func (s *FileContext) ImportLine(i int) IImportLineContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImportLineContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImportLineContext)
}

func (s *FileContext) AllContract() []IContractContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IContractContext); ok {
			len++
		}
	}

	tst := make([]IContractContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IContractContext); ok {
			tst[i] = t.(IContractContext)
			i++
		}
	}

	return tst
}

func (s *FileContext) Contract(i int) IContractContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IContractContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IContractContext)
}

func (s *FileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FileContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) File() (localctx IFileContext) {
	localctx = NewFileContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, EquityParserRULE_file)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(27)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == EquityParserIMPORT {
		{
			p.SetState(24)
			p.ImportLine()
		}

		p.SetState(29)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(31)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == EquityParserCONTRACT {
		{
			p.SetState(30)
			p.Contract()
		}

		p.SetState(33)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(35)
		p.Match(EquityParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IImportLineContext is an interface to support dynamic dispatch.
type IImportLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPath returns the path token.
	GetPath() antlr.Token

	// SetPath sets the path token.
	SetPath(antlr.Token)

	// Getter signatures
	IMPORT() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsImportLineContext differentiates from other interfaces.
	IsImportLineContext()
}

type ImportLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	path   antlr.Token
}

func NewEmptyImportLineContext() *ImportLineContext {
	var p = new(ImportLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_importLine
	return p
}

func InitEmptyImportLineContext(p *ImportLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_importLine
}

func (*ImportLineContext) IsImportLineContext() {}

func NewImportLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ImportLineContext {
	var p = new(ImportLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_importLine

	return p
}

func (s *ImportLineContext) GetParser() antlr.Parser { return s.parser }

func (s *ImportLineContext) GetPath() antlr.Token { return s.path }

func (s *ImportLineContext) SetPath(v antlr.Token) { s.path = v }

func (s *ImportLineContext) IMPORT() antlr.TerminalNode {
	return s.GetToken(EquityParserIMPORT, 0)
}

func (s *ImportLineContext) STRING() antlr.TerminalNode {
	return s.GetToken(EquityParserSTRING, 0)
}

func (s *ImportLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ImportLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) ImportLine() (localctx IImportLineContext) {
	localctx = NewImportLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, EquityParserRULE_importLine)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(37)
		p.Match(EquityParserIMPORT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(38)

		var _m = p.Match(EquityParserSTRING)

		localctx.(*ImportLineContext).path = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))

	syntax.Ended(p)

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IContractContext is an interface to support dynamic dispatch.
type IContractContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// GetLocked returns the locked token.
	GetLocked() antlr.Token

	// GetAsset returns the asset token.
	GetAsset() antlr.Token

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetLocked sets the locked token.
	SetLocked(antlr.Token)

	// SetAsset sets the asset token.
	SetAsset(antlr.Token)

	// SetOpen sets the open token.
	SetOpen(antlr.Token)

	// GetParameters returns the parameters rule contexts.
	GetParameters() IParamsContext

	// SetParameters sets the parameters rule contexts.
	SetParameters(IParamsContext)

	// Getter signatures
	CONTRACT() antlr.TerminalNode
	LOCKS() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	Params() IParamsContext
	LBRACE() antlr.TerminalNode
	OF() antlr.TerminalNode
	AllClause() []IClauseContext
	Clause(i int) IClauseContext

	// IsContractContext differentiates from other interfaces.
	IsContractContext()
}

type ContractContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	name       antlr.Token
	parameters IParamsContext
	locked     antlr.Token
	asset      antlr.Token
	open       antlr.Token
}

func NewEmptyContractContext() *ContractContext {
	var p = new(ContractContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_contract
	return p
}

func InitEmptyContractContext(p *ContractContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_contract
}

func (*ContractContext) IsContractContext() {}

func NewContractContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ContractContext {
	var p = new(ContractContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_contract

	return p
}

func (s *ContractContext) GetParser() antlr.Parser { return s.parser }

func (s *ContractContext) GetName() antlr.Token { return s.name }

func (s *ContractContext) GetLocked() antlr.Token { return s.locked }

func (s *ContractContext) GetAsset() antlr.Token { return s.asset }

func (s *ContractContext) GetOpen() antlr.Token { return s.open }

func (s *ContractContext) SetName(v antlr.Token) { s.name = v }

func (s *ContractContext) SetLocked(v antlr.Token) { s.locked = v }

func (s *ContractContext) SetAsset(v antlr.Token) { s.asset = v }

func (s *ContractContext) SetOpen(v antlr.Token) { s.open = v }

func (s *ContractContext) GetParameters() IParamsContext { return s.parameters }

func (s *ContractContext) SetParameters(v IParamsContext) { s.parameters = v }

func (s *ContractContext) CONTRACT() antlr.TerminalNode {
	return s.GetToken(EquityParserCONTRACT, 0)
}

func (s *ContractContext) LOCKS() antlr.TerminalNode {
	return s.GetToken(EquityParserLOCKS, 0)
}

func (s *ContractContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(EquityParserRBRACE, 0)
}

func (s *ContractContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(EquityParserNAME)
}

func (s *ContractContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(EquityParserNAME, i)
}

func (s *ContractContext) Params() IParamsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParamsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParamsContext)
}

func (s *ContractContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(EquityParserLBRACE, 0)
}

func (s *ContractContext) OF() antlr.TerminalNode {
	return s.GetToken(EquityParserOF, 0)
}

func (s *ContractContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *ContractContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClauseContext)
}

func (s *ContractContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ContractContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Contract() (localctx IContractContext) {
	localctx = NewContractContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, EquityParserRULE_contract)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(40)
		p.Match(EquityParserCONTRACT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(41)

		var _m = p.Match(EquityParserNAME)

		localctx.(*ContractContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(42)

		var _x = p.Params()

		localctx.(*ContractContext).parameters = _x
	}
	{
		p.SetState(43)
		p.Match(EquityParserLOCKS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(44)

		var _m = p.Match(EquityParserNAME)

		localctx.(*ContractContext).locked = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(47)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == EquityParserOF {
		{
			p.SetState(45)
			p.Match(EquityParserOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(46)

			var _m = p.Match(EquityParserNAME)

			localctx.(*ContractContext).asset = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(49)

		var _m = p.Match(EquityParserLBRACE)

		localctx.(*ContractContext).open = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(51)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == EquityParserCLAUSE {
		{
			p.SetState(50)
			p.Clause()
		}

		p.SetState(53)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(55)
		p.Match(EquityParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))

	syntax.Ended(p)

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetParameters returns the parameters rule contexts.
	GetParameters() IParamsContext

	// Get_payment returns the _payment rule contexts.
	Get_payment() IPaymentContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// SetParameters sets the parameters rule contexts.
	SetParameters(IParamsContext)

	// Set_payment sets the _payment rule contexts.
	Set_payment(IPaymentContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// GetPayments returns the payments rule context list.
	GetPayments() []IPaymentContext

	// SetPayments sets the payments rule context list.
	SetPayments([]IPaymentContext)

	// Getter signatures
	CLAUSE() antlr.TerminalNode
	NAME() antlr.TerminalNode
	Params() IParamsContext
	Block() IBlockContext
	REQUIRES() antlr.TerminalNode
	AllPayment() []IPaymentContext
	Payment(i int) IPaymentContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	name       antlr.Token
	parameters IParamsContext
	_payment   IPaymentContext
	payments   []IPaymentContext
	body       IBlockContext
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) GetName() antlr.Token { return s.name }

func (s *ClauseContext) SetName(v antlr.Token) { s.name = v }

func (s *ClauseContext) GetParameters() IParamsContext { return s.parameters }

func (s *ClauseContext) Get_payment() IPaymentContext { return s._payment }

func (s *ClauseContext) GetBody() IBlockContext { return s.body }

func (s *ClauseContext) SetParameters(v IParamsContext) { s.parameters = v }

func (s *ClauseContext) Set_payment(v IPaymentContext) { s._payment = v }

func (s *ClauseContext) SetBody(v IBlockContext) { s.body = v }

func (s *ClauseContext) GetPayments() []IPaymentContext { return s.payments }

func (s *ClauseContext) SetPayments(v []IPaymentContext) { s.payments = v }

func (s *ClauseContext) CLAUSE() antlr.TerminalNode {
	return s.GetToken(EquityParserCLAUSE, 0)
}

func (s *ClauseContext) NAME() antlr.TerminalNode {
	return s.GetToken(EquityParserNAME, 0)
}

func (s *ClauseContext) Params() IParamsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParamsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParamsContext)
}

func (s *ClauseContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ClauseContext) REQUIRES() antlr.TerminalNode {
	return s.GetToken(EquityParserREQUIRES, 0)
}

func (s *ClauseContext) AllPayment() []IPaymentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPaymentContext); ok {
			len++
		}
	}

	tst := make([]IPaymentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPaymentContext); ok {
			tst[i] = t.(IPaymentContext)
			i++
		}
	}

	return tst
}

func (s *ClauseContext) Payment(i int) IPaymentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPaymentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPaymentContext)
}

func (s *ClauseContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(EquityParserCOMMA)
}

func (s *ClauseContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(EquityParserCOMMA, i)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Clause() (localctx IClauseContext) {
	localctx = NewClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, EquityParserRULE_clause)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(57)
		p.Match(EquityParserCLAUSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(58)

		var _m = p.Match(EquityParserNAME)

		localctx.(*ClauseContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(59)

		var _x = p.Params()

		localctx.(*ClauseContext).parameters = _x
	}
	p.SetState(69)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == EquityParserREQUIRES {
		{
			p.SetState(60)
			p.Match(EquityParserREQUIRES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(61)

			var _x = p.Payment()

			localctx.(*ClauseContext)._payment = _x
		}
		localctx.(*ClauseContext).payments = append(localctx.(*ClauseContext).payments, localctx.(*ClauseContext)._payment)
		p.SetState(66)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == EquityParserCOMMA {
			{
				p.SetState(62)
				p.Match(EquityParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(63)

				var _x = p.Payment()

				localctx.(*ClauseContext)._payment = _x
			}
			localctx.(*ClauseContext).payments = append(localctx.(*ClauseContext).payments, localctx.(*ClauseContext)._payment)

			p.SetState(68)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(71)

		var _x = p.Block()

		localctx.(*ClauseContext).body = _x
	}

	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))

	syntax.Ended(p)

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPaymentContext is an interface to support dynamic dispatch.
type IPaymentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetAmount returns the amount rule contexts.
	GetAmount() IExprContext

	// GetAsset returns the asset rule contexts.
	GetAsset() IExprContext

	// SetAmount sets the amount rule contexts.
	SetAmount(IExprContext)

	// SetAsset sets the asset rule contexts.
	SetAsset(IExprContext)

	// Getter signatures
	COLON() antlr.TerminalNode
	OF() antlr.TerminalNode
	NAME() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext

	// IsPaymentContext differentiates from other interfaces.
	IsPaymentContext()
}

type PaymentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	amount IExprContext
	asset  IExprContext
}

func NewEmptyPaymentContext() *PaymentContext {
	var p = new(PaymentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_payment
	return p
}

func InitEmptyPaymentContext(p *PaymentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_payment
}

func (*PaymentContext) IsPaymentContext() {}

func NewPaymentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PaymentContext {
	var p = new(PaymentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_payment

	return p
}

func (s *PaymentContext) GetParser() antlr.Parser { return s.parser }

func (s *PaymentContext) GetName() antlr.Token { return s.name }

func (s *PaymentContext) SetName(v antlr.Token) { s.name = v }

func (s *PaymentContext) GetAmount() IExprContext { return s.amount }

func (s *PaymentContext) GetAsset() IExprContext { return s.asset }

func (s *PaymentContext) SetAmount(v IExprContext) { s.amount = v }

func (s *PaymentContext) SetAsset(v IExprContext) { s.asset = v }

func (s *PaymentContext) COLON() antlr.TerminalNode {
	return s.GetToken(EquityParserCOLON, 0)
}

func (s *PaymentContext) OF() antlr.TerminalNode {
	return s.GetToken(EquityParserOF, 0)
}

func (s *PaymentContext) NAME() antlr.TerminalNode {
	return s.GetToken(EquityParserNAME, 0)
}

func (s *PaymentContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *PaymentContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *PaymentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PaymentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Payment() (localctx IPaymentContext) {
	localctx = NewPaymentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, EquityParserRULE_payment)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(73)

		var _m = p.Match(EquityParserNAME)

		localctx.(*PaymentContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(74)
		p.Match(EquityParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(75)

		var _x = p.expr(0)

		localctx.(*PaymentContext).amount = _x
	}
	{
		p.SetState(76)
		p.Match(EquityParserOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(77)

		var _x = p.expr(0)

		localctx.(*PaymentContext).asset = _x
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParamsContext is an interface to support dynamic dispatch.
type IParamsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_group returns the _group rule contexts.
	Get_group() IGroupContext

	// Set_group sets the _group rule contexts.
	Set_group(IGroupContext)

	// GetGroups returns the groups rule context list.
	GetGroups() []IGroupContext

	// SetGroups sets the groups rule context list.
	SetGroups([]IGroupContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllGroup() []IGroupContext
	Group(i int) IGroupContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsParamsContext differentiates from other interfaces.
	IsParamsContext()
}

type ParamsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_group IGroupContext
	groups []IGroupContext
}

func NewEmptyParamsContext() *ParamsContext {
	var p = new(ParamsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_params
	return p
}

func InitEmptyParamsContext(p *ParamsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_params
}

func (*ParamsContext) IsParamsContext() {}

func NewParamsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParamsContext {
	var p = new(ParamsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_params

	return p
}

func (s *ParamsContext) GetParser() antlr.Parser { return s.parser }

func (s *ParamsContext) Get_group() IGroupContext { return s._group }

func (s *ParamsContext) Set_group(v IGroupContext) { s._group = v }

func (s *ParamsContext) GetGroups() []IGroupContext { return s.groups }

func (s *ParamsContext) SetGroups(v []IGroupContext) { s.groups = v }

func (s *ParamsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(EquityParserLPAREN, 0)
}

func (s *ParamsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(EquityParserRPAREN, 0)
}

func (s *ParamsContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *ParamsContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *ParamsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(EquityParserCOMMA)
}

func (s *ParamsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(EquityParserCOMMA, i)
}

func (s *ParamsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParamsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Params() (localctx IParamsContext) {
	localctx = NewParamsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, EquityParserRULE_params)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(79)
		p.Match(EquityParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(88)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == EquityParserNAME {
		{
			p.SetState(80)

			var _x = p.Group()

			localctx.(*ParamsContext)._group = _x
		}
		localctx.(*ParamsContext).groups = append(localctx.(*ParamsContext).groups, localctx.(*ParamsContext)._group)
		p.SetState(85)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == EquityParserCOMMA {
			{
				p.SetState(81)
				p.Match(EquityParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(82)

				var _x = p.Group()

				localctx.(*ParamsContext)._group = _x
			}
			localctx.(*ParamsContext).groups = append(localctx.(*ParamsContext).groups, localctx.(*ParamsContext)._group)

			p.SetState(87)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(90)
		p.Match(EquityParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// GetTypeName returns the typeName token.
	GetTypeName() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// SetTypeName sets the typeName token.
	SetTypeName(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// Getter signatures
	COLON() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	_NAME    antlr.Token
	names    []antlr.Token
	typeName antlr.Token
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) Get_NAME() antlr.Token { return s._NAME }

func (s *GroupContext) GetTypeName() antlr.Token { return s.typeName }

func (s *GroupContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *GroupContext) SetTypeName(v antlr.Token) { s.typeName = v }

func (s *GroupContext) GetNames() []antlr.Token { return s.names }

func (s *GroupContext) SetNames(v []antlr.Token) { s.names = v }

func (s *GroupContext) COLON() antlr.TerminalNode {
	return s.GetToken(EquityParserCOLON, 0)
}

func (s *GroupContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(EquityParserNAME)
}

func (s *GroupContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(EquityParserNAME, i)
}

func (s *GroupContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(EquityParserCOMMA)
}

func (s *GroupContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(EquityParserCOMMA, i)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Group() (localctx IGroupContext) {
	localctx = NewGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, EquityParserRULE_group)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(92)

		var _m = p.Match(EquityParserNAME)

		localctx.(*GroupContext)._NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*GroupContext).names = append(localctx.(*GroupContext).names, localctx.(*GroupContext)._NAME)
	p.SetState(97)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == EquityParserCOMMA {
		{
			p.SetState(93)
			p.Match(EquityParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(94)

			var _m = p.Match(EquityParserNAME)

			localctx.(*GroupContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*GroupContext).names = append(localctx.(*GroupContext).names, localctx.(*GroupContext)._NAME)

		p.SetState(99)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(100)
		p.Match(EquityParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(101)

		var _m = p.Match(EquityParserNAME)

		localctx.(*GroupContext).typeName = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(EquityParserLBRACE, 0)
}

func (s *BlockContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(EquityParserRBRACE, 0)
}

func (s *BlockContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, EquityParserRULE_block)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(103)
		p.Match(EquityParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(105)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15744) != 0) {
		{
			p.SetState(104)
			p.Statement()
		}

		p.SetState(107)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(109)
		p.Match(EquityParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))

	syntax.Ended(p)

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// GetTypeName returns the typeName token.
	GetTypeName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetTypeName sets the typeName token.
	SetTypeName(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetAsset returns the asset rule contexts.
	GetAsset() IExprContext

	// GetProgram returns the program rule contexts.
	GetProgram() IExprContext

	// GetBranch returns the branch rule contexts.
	GetBranch() IConditionalContext

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetAsset sets the asset rule contexts.
	SetAsset(IExprContext)

	// SetProgram sets the program rule contexts.
	SetProgram(IExprContext)

	// SetBranch sets the branch rule contexts.
	SetBranch(IConditionalContext)

	// Getter signatures
	VERIFY() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	LOCK() antlr.TerminalNode
	WITH() antlr.TerminalNode
	OF() antlr.TerminalNode
	UNLOCK() antlr.TerminalNode
	DEFINE() antlr.TerminalNode
	COLON() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	BECOMES() antlr.TerminalNode
	ASSIGN() antlr.TerminalNode
	Conditional() IConditionalContext

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	value    IExprContext
	asset    IExprContext
	program  IExprContext
	name     antlr.Token
	typeName antlr.Token
	branch   IConditionalContext
}

func NewEmptyStatementContext() *StatementContext {
	var p = reuseStatementContext()
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = reuseStatementContext()

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) GetName() antlr.Token { return s.name }

func (s *StatementContext) GetTypeName() antlr.Token { return s.typeName }

func (s *StatementContext) SetName(v antlr.Token) { s.name = v }

func (s *StatementContext) SetTypeName(v antlr.Token) { s.typeName = v }

func (s *StatementContext) GetValue() IExprContext { return s.value }

func (s *StatementContext) GetAsset() IExprContext { return s.asset }

func (s *StatementContext) GetProgram() IExprContext { return s.program }

func (s *StatementContext) GetBranch() IConditionalContext { return s.branch }

func (s *StatementContext) SetValue(v IExprContext) { s.value = v }

func (s *StatementContext) SetAsset(v IExprContext) { s.asset = v }

func (s *StatementContext) SetProgram(v IExprContext) { s.program = v }

func (s *StatementContext) SetBranch(v IConditionalContext) { s.branch = v }

func (s *StatementContext) VERIFY() antlr.TerminalNode {
	return s.GetToken(EquityParserVERIFY, 0)
}

func (s *StatementContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *StatementContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *StatementContext) LOCK() antlr.TerminalNode {
	return s.GetToken(EquityParserLOCK, 0)
}

func (s *StatementContext) WITH() antlr.TerminalNode {
	return s.GetToken(EquityParserWITH, 0)
}

func (s *StatementContext) OF() antlr.TerminalNode {
	return s.GetToken(EquityParserOF, 0)
}

func (s *StatementContext) UNLOCK() antlr.TerminalNode {
	return s.GetToken(EquityParserUNLOCK, 0)
}

func (s *StatementContext) DEFINE() antlr.TerminalNode {
	return s.GetToken(EquityParserDEFINE, 0)
}

func (s *StatementContext) COLON() antlr.TerminalNode {
	return s.GetToken(EquityParserCOLON, 0)
}

func (s *StatementContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(EquityParserNAME)
}

func (s *StatementContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(EquityParserNAME, i)
}

func (s *StatementContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(EquityParserBECOMES, 0)
}

func (s *StatementContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(EquityParserASSIGN, 0)
}

func (s *StatementContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, EquityParserRULE_statement)
	var _la int

	p.SetState(141)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case EquityParserVERIFY:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(111)
			p.Match(EquityParserVERIFY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(112)

			var _x = p.expr(0)

			localctx.(*StatementContext).value = _x
		}

	case EquityParserLOCK:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(113)
			p.Match(EquityParserLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(114)

			var _x = p.expr(0)

			localctx.(*StatementContext).value = _x
		}
		p.SetState(117)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == EquityParserOF {
			{
				p.SetState(115)
				p.Match(EquityParserOF)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(116)

				var _x = p.expr(0)

				localctx.(*StatementContext).asset = _x
			}

		}
		{
			p.SetState(119)
			p.Match(EquityParserWITH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(120)

			var _x = p.expr(0)

			localctx.(*StatementContext).program = _x
		}

	case EquityParserUNLOCK:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(122)
			p.Match(EquityParserUNLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(123)

			var _x = p.expr(0)

			localctx.(*StatementContext).value = _x
		}
		p.SetState(126)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == EquityParserOF {
			{
				p.SetState(124)
				p.Match(EquityParserOF)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(125)

				var _x = p.expr(0)

				localctx.(*StatementContext).asset = _x
			}

		}

	case EquityParserDEFINE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(128)
			p.Match(EquityParserDEFINE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(129)

			var _m = p.Match(EquityParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(130)
			p.Match(EquityParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(131)

			var _m = p.Match(EquityParserNAME)

			localctx.(*StatementContext).typeName = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(134)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == EquityParserBECOMES {
			{
				p.SetState(132)
				p.Match(EquityParserBECOMES)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(133)

				var _x = p.expr(0)

				localctx.(*StatementContext).value = _x
			}

		}

	case EquityParserASSIGN:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(136)
			p.Match(EquityParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(137)

			var _m = p.Match(EquityParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(138)
			p.Match(EquityParserBECOMES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(139)

			var _x = p.expr(0)

			localctx.(*StatementContext).value = _x
		}

	case EquityParserIF:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(140)

			var _x = p.Conditional()

			localctx.(*StatementContext).branch = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))

	syntax.Ended(p)

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConditionalContext is an interface to support dynamic dispatch.
type IConditionalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetCondition returns the condition rule contexts.
	GetCondition() IExprContext

	// GetThen returns the then rule contexts.
	GetThen() IBlockContext

	// GetOtherwise returns the otherwise rule contexts.
	GetOtherwise() IBlockContext

	// GetChained returns the chained rule contexts.
	GetChained() IConditionalContext

	// SetCondition sets the condition rule contexts.
	SetCondition(IExprContext)

	// SetThen sets the then rule contexts.
	SetThen(IBlockContext)

	// SetOtherwise sets the otherwise rule contexts.
	SetOtherwise(IBlockContext)

	// SetChained sets the chained rule contexts.
	SetChained(IConditionalContext)

	// Getter signatures
	IF() antlr.TerminalNode
	Expr() IExprContext
	AllBlock() []IBlockContext
	Block(i int) IBlockContext
	ELSE() antlr.TerminalNode
	Conditional() IConditionalContext

	// IsConditionalContext differentiates from other interfaces.
	IsConditionalContext()
}

type ConditionalContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	condition IExprContext
	then      IBlockContext
	otherwise IBlockContext
	chained   IConditionalContext
}

func NewEmptyConditionalContext() *ConditionalContext {
	var p = new(ConditionalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_conditional
	return p
}

func InitEmptyConditionalContext(p *ConditionalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_conditional
}

func (*ConditionalContext) IsConditionalContext() {}

func NewConditionalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionalContext {
	var p = new(ConditionalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_conditional

	return p
}

func (s *ConditionalContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionalContext) GetCondition() IExprContext { return s.condition }

func (s *ConditionalContext) GetThen() IBlockContext { return s.then }

func (s *ConditionalContext) GetOtherwise() IBlockContext { return s.otherwise }

func (s *ConditionalContext) GetChained() IConditionalContext { return s.chained }

func (s *ConditionalContext) SetCondition(v IExprContext) { s.condition = v }

func (s *ConditionalContext) SetThen(v IBlockContext) { s.then = v }

func (s *ConditionalContext) SetOtherwise(v IBlockContext) { s.otherwise = v }

func (s *ConditionalContext) SetChained(v IConditionalContext) { s.chained = v }

func (s *ConditionalContext) IF() antlr.TerminalNode {
	return s.GetToken(EquityParserIF, 0)
}

func (s *ConditionalContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ConditionalContext) AllBlock() []IBlockContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBlockContext); ok {
			len++
		}
	}

	tst := make([]IBlockContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBlockContext); ok {
			tst[i] = t.(IBlockContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Block(i int) IBlockContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ConditionalContext) ELSE() antlr.TerminalNode {
	return s.GetToken(EquityParserELSE, 0)
}

func (s *ConditionalContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Conditional() (localctx IConditionalContext) {
	localctx = NewConditionalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, EquityParserRULE_conditional)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(143)
		p.Match(EquityParserIF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(144)

		var _x = p.expr(0)

		localctx.(*ConditionalContext).condition = _x
	}
	{
		p.SetState(145)

		var _x = p.Block()

		localctx.(*ConditionalContext).then = _x
	}
	p.SetState(151)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == EquityParserELSE {
		{
			p.SetState(146)
			p.Match(EquityParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(149)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case EquityParserLBRACE:
			{
				p.SetState(147)

				var _x = p.Block()

				localctx.(*ConditionalContext).otherwise = _x
			}

		case EquityParserIF:
			{
				p.SetState(148)

				var _x = p.Conditional()

				localctx.(*ConditionalContext).chained = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExprContext is an interface to support dynamic dispatch.
type IExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetLeft returns the left rule contexts.
	GetLeft() IExprContext

	// GetList returns the list rule contexts.
	GetList() IExprsContext

	// GetRight returns the right rule contexts.
	GetRight() IExprContext

	// SetLeft sets the left rule contexts.
	SetLeft(IExprContext)

	// SetList sets the list rule contexts.
	SetList(IExprsContext)

	// SetRight sets the right rule contexts.
	SetRight(IExprContext)

	// Getter signatures
	INTEGER() antlr.TerminalNode
	BYTES() antlr.TerminalNode
	STRING() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Exprs() IExprsContext
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	SUB() antlr.TerminalNode
	NOT() antlr.TerminalNode
	INVERT() antlr.TerminalNode
	MUL() antlr.TerminalNode
	DIV() antlr.TerminalNode
	MOD() antlr.TerminalNode
	SHL() antlr.TerminalNode
	SHR() antlr.TerminalNode
	AND() antlr.TerminalNode
	ADD() antlr.TerminalNode
	XOR() antlr.TerminalNode
	OR() antlr.TerminalNode
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	LT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GT() antlr.TerminalNode
	GE() antlr.TerminalNode
	LAND() antlr.TerminalNode
	LOR() antlr.TerminalNode

	// IsExprContext differentiates from other interfaces.
	IsExprContext()
}

type ExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	left   IExprContext
	list   IExprsContext
	right  IExprContext
	op     antlr.Token
}

func NewEmptyExprContext() *ExprContext {
	var p = reuseExprContext()
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = reuseExprContext()

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) GetOp() antlr.Token { return s.op }

func (s *ExprContext) SetOp(v antlr.Token) { s.op = v }

func (s *ExprContext) GetLeft() IExprContext { return s.left }

func (s *ExprContext) GetList() IExprsContext { return s.list }

func (s *ExprContext) GetRight() IExprContext { return s.right }

func (s *ExprContext) SetLeft(v IExprContext) { s.left = v }

func (s *ExprContext) SetList(v IExprsContext) { s.list = v }

func (s *ExprContext) SetRight(v IExprContext) { s.right = v }

func (s *ExprContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(EquityParserINTEGER, 0)
}

func (s *ExprContext) BYTES() antlr.TerminalNode {
	return s.GetToken(EquityParserBYTES, 0)
}

func (s *ExprContext) STRING() antlr.TerminalNode {
	return s.GetToken(EquityParserSTRING, 0)
}

func (s *ExprContext) TRUE() antlr.TerminalNode {
	return s.GetToken(EquityParserTRUE, 0)
}

func (s *ExprContext) FALSE() antlr.TerminalNode {
	return s.GetToken(EquityParserFALSE, 0)
}

func (s *ExprContext) NAME() antlr.TerminalNode {
	return s.GetToken(EquityParserNAME, 0)
}

func (s *ExprContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(EquityParserLPAREN, 0)
}

func (s *ExprContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(EquityParserRPAREN, 0)
}

func (s *ExprContext) Exprs() IExprsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprsContext)
}

func (s *ExprContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ExprContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ExprContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(EquityParserLBRACKET, 0)
}

func (s *ExprContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(EquityParserRBRACKET, 0)
}

func (s *ExprContext) SUB() antlr.TerminalNode {
	return s.GetToken(EquityParserSUB, 0)
}

func (s *ExprContext) NOT() antlr.TerminalNode {
	return s.GetToken(EquityParserNOT, 0)
}

func (s *ExprContext) INVERT() antlr.TerminalNode {
	return s.GetToken(EquityParserINVERT, 0)
}

func (s *ExprContext) MUL() antlr.TerminalNode {
	return s.GetToken(EquityParserMUL, 0)
}

func (s *ExprContext) DIV() antlr.TerminalNode {
	return s.GetToken(EquityParserDIV, 0)
}

func (s *ExprContext) MOD() antlr.TerminalNode {
	return s.GetToken(EquityParserMOD, 0)
}

func (s *ExprContext) SHL() antlr.TerminalNode {
	return s.GetToken(EquityParserSHL, 0)
}

func (s *ExprContext) SHR() antlr.TerminalNode {
	return s.GetToken(EquityParserSHR, 0)
}

func (s *ExprContext) AND() antlr.TerminalNode {
	return s.GetToken(EquityParserAND, 0)
}

func (s *ExprContext) ADD() antlr.TerminalNode {
	return s.GetToken(EquityParserADD, 0)
}

func (s *ExprContext) XOR() antlr.TerminalNode {
	return s.GetToken(EquityParserXOR, 0)
}

func (s *ExprContext) OR() antlr.TerminalNode {
	return s.GetToken(EquityParserOR, 0)
}

func (s *ExprContext) EQ() antlr.TerminalNode {
	return s.GetToken(EquityParserEQ, 0)
}

func (s *ExprContext) NE() antlr.TerminalNode {
	return s.GetToken(EquityParserNE, 0)
}

func (s *ExprContext) LT() antlr.TerminalNode {
	return s.GetToken(EquityParserLT, 0)
}

func (s *ExprContext) LE() antlr.TerminalNode {
	return s.GetToken(EquityParserLE, 0)
}

func (s *ExprContext) GT() antlr.TerminalNode {
	return s.GetToken(EquityParserGT, 0)
}

func (s *ExprContext) GE() antlr.TerminalNode {
	return s.GetToken(EquityParserGE, 0)
}

func (s *ExprContext) LAND() antlr.TerminalNode {
	return s.GetToken(EquityParserLAND, 0)
}

func (s *ExprContext) LOR() antlr.TerminalNode {
	return s.GetToken(EquityParserLOR, 0)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Expr() (localctx IExprContext) {
	return p.expr(0)
}

func (p *EquityParser) expr(_p int) (localctx IExprContext) {
	var _parentctx antlr.ParserRuleContext = p.GetParserRuleContext()

	_parentState := p.GetState()
	localctx = NewExprContext(p, p.GetParserRuleContext(), _parentState)
	var _prevctx IExprContext = localctx
	var _ antlr.ParserRuleContext = _prevctx // TODO: To prevent unused variable warning.
	_startState := 20
	p.EnterRecursionRule(localctx, 20, EquityParserRULE_expr, _p)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(172)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case EquityParserTRUE, EquityParserFALSE, EquityParserINTEGER, EquityParserBYTES, EquityParserSTRING:
		{
			p.SetState(154)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&985162418585600) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case EquityParserNAME:
		{
			p.SetState(155)
			p.Match(EquityParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(160)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 16, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(156)
				p.Match(EquityParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(157)

				var _x = p.Exprs()

				localctx.(*ExprContext).list = _x
			}
			{
				p.SetState(158)
				p.Match(EquityParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}

	case EquityParserLPAREN:
		{
			p.SetState(162)
			p.Match(EquityParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(163)

			var _x = p.expr(0)

			localctx.(*ExprContext).right = _x
		}
		{
			p.SetState(164)
			p.Match(EquityParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case EquityParserLBRACKET:
		{
			p.SetState(166)
			p.Match(EquityParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(167)

			var _x = p.Exprs()

			localctx.(*ExprContext).list = _x
		}
		{
			p.SetState(168)
			p.Match(EquityParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case EquityParserNOT, EquityParserINVERT, EquityParserSUB:
		{
			p.SetState(170)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ExprContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&34561064960) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ExprContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(171)

			var _x = p.expr(6)

			localctx.(*ExprContext).right = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))
	p.SetState(191)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 19, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			if p.GetParseListeners() != nil {
				p.TriggerExitRuleEvent()
			}
			_prevctx = localctx
			p.SetState(189)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext()) {
			case 1:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, EquityParserRULE_expr)
				p.SetState(174)

				if !(p.Precpred(p.GetParserRuleContext(), 5)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 5)", ""))
					goto errorExit
				}
				{
					p.SetState(175)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&16911433728) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(176)

					var _x = p.expr(6)

					localctx.(*ExprContext).right = _x
				}

			case 2:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, EquityParserRULE_expr)
				p.SetState(177)

				if !(p.Precpred(p.GetParserRuleContext(), 4)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 4)", ""))
					goto errorExit
				}
				{
					p.SetState(178)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&257698037760) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(179)

					var _x = p.expr(5)

					localctx.(*ExprContext).right = _x
				}

			case 3:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, EquityParserRULE_expr)
				p.SetState(180)

				if !(p.Precpred(p.GetParserRuleContext(), 3)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 3)", ""))
					goto errorExit
				}
				{
					p.SetState(181)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&17317308137472) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(182)

					var _x = p.expr(4)

					localctx.(*ExprContext).right = _x
				}

			case 4:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, EquityParserRULE_expr)
				p.SetState(183)

				if !(p.Precpred(p.GetParserRuleContext(), 2)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 2)", ""))
					goto errorExit
				}
				{
					p.SetState(184)

					var _m = p.Match(EquityParserLAND)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(185)

					var _x = p.expr(3)

					localctx.(*ExprContext).right = _x
				}

			case 5:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, EquityParserRULE_expr)
				p.SetState(186)

				if !(p.Precpred(p.GetParserRuleContext(), 1)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 1)", ""))
					goto errorExit
				}
				{
					p.SetState(187)

					var _m = p.Match(EquityParserLOR)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(188)

					var _x = p.expr(2)

					localctx.(*ExprContext).right = _x
				}

			case antlr.ATNInvalidAltNumber:
				goto errorExit
			}

		}
		p.SetState(193)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 19, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.UnrollRecursionContexts(_parentctx)
	return localctx
}

// IExprsContext is an interface to support dynamic dispatch.
type IExprsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_expr returns the _expr rule contexts.
	Get_expr() IExprContext

	// Set_expr sets the _expr rule contexts.
	Set_expr(IExprContext)

	// GetItems returns the items rule context list.
	GetItems() []IExprContext

	// SetItems sets the items rule context list.
	SetItems([]IExprContext)

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsExprsContext differentiates from other interfaces.
	IsExprsContext()
}

type ExprsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_expr  IExprContext
	items  []IExprContext
}

func NewEmptyExprsContext() *ExprsContext {
	var p = new(ExprsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_exprs
	return p
}

func InitEmptyExprsContext(p *ExprsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = EquityParserRULE_exprs
}

func (*ExprsContext) IsExprsContext() {}

func NewExprsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprsContext {
	var p = new(ExprsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = EquityParserRULE_exprs

	return p
}

func (s *ExprsContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprsContext) Get_expr() IExprContext { return s._expr }

func (s *ExprsContext) Set_expr(v IExprContext) { s._expr = v }

func (s *ExprsContext) GetItems() []IExprContext { return s.items }

func (s *ExprsContext) SetItems(v []IExprContext) { s.items = v }

func (s *ExprsContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ExprsContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ExprsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(EquityParserCOMMA)
}

func (s *ExprsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(EquityParserCOMMA, i)
}

func (s *ExprsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *EquityParser) Exprs() (localctx IExprsContext) {
	localctx = NewExprsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, EquityParserRULE_exprs)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(202)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1055565726056448) != 0 {
		{
			p.SetState(194)

			var _x = p.expr(0)

			localctx.(*ExprsContext)._expr = _x
		}
		localctx.(*ExprsContext).items = append(localctx.(*ExprsContext).items, localctx.(*ExprsContext)._expr)
		p.SetState(199)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == EquityParserCOMMA {
			{
				p.SetState(195)
				p.Match(EquityParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(196)

				var _x = p.expr(0)

				localctx.(*ExprsContext)._expr = _x
			}
			localctx.(*ExprsContext).items = append(localctx.(*ExprsContext).items, localctx.(*ExprsContext)._expr)

			p.SetState(201)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

func (p *EquityParser) Sempred(localctx antlr.RuleContext, ruleIndex, predIndex int) bool {
	switch ruleIndex {
	case 10:
		var t *ExprContext = nil
		if localctx != nil {
			t = localctx.(*ExprContext)
		}
		return p.Expr_Sempred(t, predIndex)

	default:
		panic("No predicate with index: " + fmt.Sprint(ruleIndex))
	}
}

func (p *EquityParser) Expr_Sempred(localctx antlr.RuleContext, predIndex int) bool {
	switch predIndex {
	case 0:
		return p.Precpred(p.GetParserRuleContext(), 5)

	case 1:
		return p.Precpred(p.GetParserRuleContext(), 4)

	case 2:
		return p.Precpred(p.GetParserRuleContext(), 3)

	case 3:
		return p.Precpred(p.GetParserRuleContext(), 2)

	case 4:
		return p.Precpred(p.GetParserRuleContext(), 1)

	default:
		panic("No predicate with index: " + fmt.Sprint(predIndex))
	}
}
