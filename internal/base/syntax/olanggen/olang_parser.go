// Code generated from Olang.g4 by ANTLR 4.13.1. DO NOT EDIT.

package olanggen // Olang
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

type OlangParser struct {
	*antlr.BaseParser
}

var OlangParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func olangParserInit() {
	staticData := &OlangParserStaticData
	staticData.LiteralNames = []string{
		"", "'as'", "'const'", "'else'", "'false'", "'fn'", "'for'", "'if'",
		"'import'", "'in'", "'mut'", "'return'", "'struct'", "'true'", "'type'",
		"'enum'", "'map'", "'('", "')'", "'{'", "'}'", "'['", "']'", "','",
		"':'", "';'", "'.'", "'..'", "'->'", "'?'", "'!'", "'~'", "'*'", "'/'",
		"'%'", "'+'", "'-'", "'<<'", "'>>'", "'&'", "'^'", "'|'", "'=='", "'!='",
		"'<'", "'<='", "'>'", "'>='", "'||'", "'&&'", "'='", "'*='", "'/='",
		"'%='", "'+='", "'-='", "'<<='", "'>>='", "'&='", "'^='", "'|='", "'++'",
		"'--'",
	}
	staticData.SymbolicNames = []string{
		"", "AS", "CONST", "ELSE", "FALSE", "FN", "FOR", "IF", "IMPORT", "IN",
		"MUT", "RETURN", "STRUCT", "TRUE", "TYPE", "ENUM", "MAP", "LPAREN",
		"RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "COMMA", "COLON",
		"SEMICOLON", "DOT", "RANGE", "ARROW", "QUESTION", "NOT", "INVERT", "MUL",
		"DIV", "MOD", "ADD", "SUB", "SHL", "SHR", "AND", "XOR", "OR", "EQ",
		"NE", "LT", "LE", "GT", "GE", "LOR", "LAND", "BECOMES", "MUL_ASSIGN",
		"DIV_ASSIGN", "MOD_ASSIGN", "ADD_ASSIGN", "SUB_ASSIGN", "SHL_ASSIGN",
		"SHR_ASSIGN", "AND_ASSIGN", "XOR_ASSIGN", "OR_ASSIGN", "INCREMENT",
		"DECREMENT", "NAME", "NUMBER", "STRING", "SPACE", "COMMENT", "SINGLE_QUOTED",
		"INVALID", "VARIABLE", "CHOOSE", "MEMBERS",
	}
	staticData.RuleNames = []string{
		"file", "loneExpr", "declaration", "member", "binding", "typeExpr",
		"block", "statement", "action", "expr", "choice", "exprs", "memberValues",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 72, 341, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 1, 0, 1, 0, 5, 0, 29, 8, 0, 10, 0, 12,
		0, 32, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2,
		43, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 64, 8, 2, 10,
		2, 12, 2, 67, 9, 2, 1, 2, 3, 2, 70, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 5, 2, 80, 8, 2, 10, 2, 12, 2, 83, 9, 2, 1, 2, 3, 2, 86,
		8, 2, 3, 2, 88, 8, 2, 1, 2, 1, 2, 1, 2, 3, 2, 93, 8, 2, 1, 2, 3, 2, 96,
		8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 3, 4, 104, 8, 4, 1, 4, 1, 4,
		1, 5, 1, 5, 1, 5, 3, 5, 111, 8, 5, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 117, 8,
		5, 10, 5, 12, 5, 120, 9, 5, 1, 5, 3, 5, 123, 8, 5, 1, 5, 1, 5, 3, 5, 127,
		8, 5, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 133, 8, 5, 10, 5, 12, 5, 136, 9, 5,
		1, 6, 1, 6, 1, 6, 5, 6, 141, 8, 6, 10, 6, 12, 6, 144, 9, 6, 1, 6, 1, 6,
		1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7, 156, 8, 7, 1, 7,
		1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 167, 8, 7, 10, 7,
		12, 7, 170, 9, 7, 1, 7, 1, 7, 3, 7, 174, 8, 7, 1, 7, 1, 7, 1, 7, 1, 7,
		1, 7, 1, 7, 1, 7, 1, 7, 3, 7, 184, 8, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7,
		1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7, 197, 8, 7, 1, 7, 3, 7, 200, 8,
		7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 3,
		7, 213, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 219, 8, 8, 1, 9, 1, 9, 1, 9,
		1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 231, 8, 9, 3, 9, 233, 8,
		9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 239, 8, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1,
		9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1,
		9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1,
		9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 277, 8, 9, 1, 9, 1,
		9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 285, 8, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1,
		9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 5, 9, 297, 8, 9, 10, 9, 12, 9, 300, 9,
		9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10,
		1, 10, 3, 10, 313, 8, 10, 1, 11, 1, 11, 1, 11, 5, 11, 318, 8, 11, 10, 11,
		12, 11, 321, 9, 11, 1, 11, 3, 11, 324, 8, 11, 1, 12, 1, 12, 1, 12, 1, 12,
		1, 12, 1, 12, 1, 12, 5, 12, 333, 8, 12, 10, 12, 12, 12, 336, 9, 12, 1,
		12, 3, 12, 339, 8, 12, 1, 12, 0, 1, 18, 13, 0, 2, 4, 6, 8, 10, 12, 14,
		16, 18, 20, 22, 24, 0, 10, 2, 0, 2, 2, 70, 70, 1, 0, 50, 60, 1, 0, 61,
		62, 3, 0, 4, 4, 13, 13, 63, 65, 2, 0, 30, 31, 36, 36, 1, 0, 32, 34, 1,
		0, 35, 36, 1, 0, 37, 38, 1, 0, 42, 47, 1, 0, 63, 64, 389, 0, 30, 1, 0,
		0, 0, 2, 35, 1, 0, 0, 0, 4, 95, 1, 0, 0, 0, 6, 97, 1, 0, 0, 0, 8, 101,
		1, 0, 0, 0, 10, 126, 1, 0, 0, 0, 12, 137, 1, 0, 0, 0, 14, 212, 1, 0, 0,
		0, 16, 214, 1, 0, 0, 0, 18, 238, 1, 0, 0, 0, 20, 301, 1, 0, 0, 0, 22, 314,
		1, 0, 0, 0, 24, 325, 1, 0, 0, 0, 26, 29, 3, 4, 2, 0, 27, 29, 5, 25, 0,
		0, 28, 26, 1, 0, 0, 0, 28, 27, 1, 0, 0, 0, 29, 32, 1, 0, 0, 0, 30, 28,
		1, 0, 0, 0, 30, 31, 1, 0, 0, 0, 31, 33, 1, 0, 0, 0, 32, 30, 1, 0, 0, 0,
		33, 34, 5, 0, 0, 1, 34, 1, 1, 0, 0, 0, 35, 36, 3, 18, 9, 0, 36, 37, 5,
		0, 0, 1, 37, 3, 1, 0, 0, 0, 38, 39, 5, 8, 0, 0, 39, 42, 5, 65, 0, 0, 40,
		41, 5, 1, 0, 0, 41, 43, 5, 63, 0, 0, 42, 40, 1, 0, 0, 0, 42, 43, 1, 0,
		0, 0, 43, 44, 1, 0, 0, 0, 44, 96, 5, 25, 0, 0, 45, 46, 5, 2, 0, 0, 46,
		47, 3, 8, 4, 0, 47, 48, 5, 50, 0, 0, 48, 49, 3, 18, 9, 0, 49, 50, 5, 25,
		0, 0, 50, 96, 1, 0, 0, 0, 51, 52, 5, 14, 0, 0, 52, 53, 5, 63, 0, 0, 53,
		54, 5, 50, 0, 0, 54, 55, 3, 10, 5, 0, 55, 56, 5, 25, 0, 0, 56, 96, 1, 0,
		0, 0, 57, 58, 5, 12, 0, 0, 58, 59, 5, 63, 0, 0, 59, 60, 5, 72, 0, 0, 60,
		65, 3, 6, 3, 0, 61, 62, 5, 23, 0, 0, 62, 64, 3, 6, 3, 0, 63, 61, 1, 0,
		0, 0, 64, 67, 1, 0, 0, 0, 65, 63, 1, 0, 0, 0, 65, 66, 1, 0, 0, 0, 66, 69,
		1, 0, 0, 0, 67, 65, 1, 0, 0, 0, 68, 70, 5, 23, 0, 0, 69, 68, 1, 0, 0, 0,
		69, 70, 1, 0, 0, 0, 70, 71, 1, 0, 0, 0, 71, 72, 5, 20, 0, 0, 72, 96, 1,
		0, 0, 0, 73, 74, 5, 5, 0, 0, 74, 75, 5, 63, 0, 0, 75, 87, 5, 17, 0, 0,
		76, 81, 3, 8, 4, 0, 77, 78, 5, 23, 0, 0, 78, 80, 3, 8, 4, 0, 79, 77, 1,
		0, 0, 0, 80, 83, 1, 0, 0, 0, 81, 79, 1, 0, 0, 0, 81, 82, 1, 0, 0, 0, 82,
		85, 1, 0, 0, 0, 83, 81, 1, 0, 0, 0, 84, 86, 5, 23, 0, 0, 85, 84, 1, 0,
		0, 0, 85, 86, 1, 0, 0, 0, 86, 88, 1, 0, 0, 0, 87, 76, 1, 0, 0, 0, 87, 88,
		1, 0, 0, 0, 88, 89, 1, 0, 0, 0, 89, 92, 5, 18, 0, 0, 90, 91, 5, 28, 0,
		0, 91, 93, 3, 10, 5, 0, 92, 90, 1, 0, 0, 0, 92, 93, 1, 0, 0, 0, 93, 94,
		1, 0, 0, 0, 94, 96, 3, 12, 6, 0, 95, 38, 1, 0, 0, 0, 95, 45, 1, 0, 0, 0,
		95, 51, 1, 0, 0, 0, 95, 57, 1, 0, 0, 0, 95, 73, 1, 0, 0, 0, 96, 5, 1, 0,
		0, 0, 97, 98, 5, 63, 0, 0, 98, 99, 5, 24, 0, 0, 99, 100, 3, 10, 5, 0, 100,
		7, 1, 0, 0, 0, 101, 103, 3, 10, 5, 0, 102, 104, 5, 10, 0, 0, 103, 102,
		1, 0, 0, 0, 103, 104, 1, 0, 0, 0, 104, 105, 1, 0, 0, 0, 105, 106, 5, 63,
		0, 0, 106, 9, 1, 0, 0, 0, 107, 110, 5, 63, 0, 0, 108, 109, 5, 26, 0, 0,
		109, 111, 5, 63, 0, 0, 110, 108, 1, 0, 0, 0, 110, 111, 1, 0, 0, 0, 111,
		127, 1, 0, 0, 0, 112, 113, 5, 17, 0, 0, 113, 118, 3, 10, 5, 0, 114, 115,
		5, 23, 0, 0, 115, 117, 3, 10, 5, 0, 116, 114, 1, 0, 0, 0, 117, 120, 1,
		0, 0, 0, 118, 116, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119, 122, 1, 0, 0,
		0, 120, 118, 1, 0, 0, 0, 121, 123, 5, 23, 0, 0, 122, 121, 1, 0, 0, 0, 122,
		123, 1, 0, 0, 0, 123, 124, 1, 0, 0, 0, 124, 125, 5, 18, 0, 0, 125, 127,
		1, 0, 0, 0, 126, 107, 1, 0, 0, 0, 126, 112, 1, 0, 0, 0, 127, 134, 1, 0,
		0, 0, 128, 129, 5, 21, 0, 0, 129, 130, 3, 18, 9, 0, 130, 131, 5, 22, 0,
		0, 131, 133, 1, 0, 0, 0, 132, 128, 1, 0, 0, 0, 133, 136, 1, 0, 0, 0, 134,
		132, 1, 0, 0, 0, 134, 135, 1, 0, 0, 0, 135, 11, 1, 0, 0, 0, 136, 134, 1,
		0, 0, 0, 137, 142, 5, 19, 0, 0, 138, 141, 3, 14, 7, 0, 139, 141, 5, 25,
		0, 0, 140, 138, 1, 0, 0, 0, 140, 139, 1, 0, 0, 0, 141, 144, 1, 0, 0, 0,
		142, 140, 1, 0, 0, 0, 142, 143, 1, 0, 0, 0, 143, 145, 1, 0, 0, 0, 144,
		142, 1, 0, 0, 0, 145, 146, 5, 20, 0, 0, 146, 13, 1, 0, 0, 0, 147, 148,
		7, 0, 0, 0, 148, 149, 3, 8, 4, 0, 149, 150, 5, 50, 0, 0, 150, 151, 3, 18,
		9, 0, 151, 152, 5, 25, 0, 0, 152, 213, 1, 0, 0, 0, 153, 155, 5, 11, 0,
		0, 154, 156, 3, 18, 9, 0, 155, 154, 1, 0, 0, 0, 155, 156, 1, 0, 0, 0, 156,
		157, 1, 0, 0, 0, 157, 213, 5, 25, 0, 0, 158, 159, 5, 7, 0, 0, 159, 160,
		3, 18, 9, 0, 160, 168, 3, 12, 6, 0, 161, 162, 5, 3, 0, 0, 162, 163, 5,
		7, 0, 0, 163, 164, 3, 18, 9, 0, 164, 165, 3, 12, 6, 0, 165, 167, 1, 0,
		0, 0, 166, 161, 1, 0, 0, 0, 167, 170, 1, 0, 0, 0, 168, 166, 1, 0, 0, 0,
		168, 169, 1, 0, 0, 0, 169, 173, 1, 0, 0, 0, 170, 168, 1, 0, 0, 0, 171,
		172, 5, 3, 0, 0, 172, 174, 3, 12, 6, 0, 173, 171, 1, 0, 0, 0, 173, 174,
		1, 0, 0, 0, 174, 213, 1, 0, 0, 0, 175, 176, 5, 6, 0, 0, 176, 183, 5, 17,
		0, 0, 177, 178, 5, 70, 0, 0, 178, 179, 3, 8, 4, 0, 179, 180, 5, 50, 0,
		0, 180, 181, 3, 18, 9, 0, 181, 184, 1, 0, 0, 0, 182, 184, 3, 16, 8, 0,
		183, 177, 1, 0, 0, 0, 183, 182, 1, 0, 0, 0, 184, 185, 1, 0, 0, 0, 185,
		186, 5, 25, 0, 0, 186, 187, 3, 18, 9, 0, 187, 188, 5, 25, 0, 0, 188, 189,
		3, 16, 8, 0, 189, 190, 5, 18, 0, 0, 190, 191, 3, 12, 6, 0, 191, 213, 1,
		0, 0, 0, 192, 193, 5, 6, 0, 0, 193, 196, 5, 63, 0, 0, 194, 195, 5, 26,
		0, 0, 195, 197, 5, 63, 0, 0, 196, 194, 1, 0, 0, 0, 196, 197, 1, 0, 0, 0,
		197, 199, 1, 0, 0, 0, 198, 200, 5, 10, 0, 0, 199, 198, 1, 0, 0, 0, 199,
		200, 1, 0, 0, 0, 200, 201, 1, 0, 0, 0, 201, 202, 5, 63, 0, 0, 202, 203,
		5, 9, 0, 0, 203, 204, 3, 18, 9, 0, 204, 205, 5, 27, 0, 0, 205, 206, 3,
		18, 9, 0, 206, 207, 3, 12, 6, 0, 207, 213, 1, 0, 0, 0, 208, 213, 3, 12,
		6, 0, 209, 210, 3, 16, 8, 0, 210, 211, 5, 25, 0, 0, 211, 213, 1, 0, 0,
		0, 212, 147, 1, 0, 0, 0, 212, 153, 1, 0, 0, 0, 212, 158, 1, 0, 0, 0, 212,
		175, 1, 0, 0, 0, 212, 192, 1, 0, 0, 0, 212, 208, 1, 0, 0, 0, 212, 209,
		1, 0, 0, 0, 213, 15, 1, 0, 0, 0, 214, 218, 3, 18, 9, 0, 215, 216, 7, 1,
		0, 0, 216, 219, 3, 18, 9, 0, 217, 219, 7, 2, 0, 0, 218, 215, 1, 0, 0, 0,
		218, 217, 1, 0, 0, 0, 218, 219, 1, 0, 0, 0, 219, 17, 1, 0, 0, 0, 220, 221,
		6, 9, -1, 0, 221, 239, 7, 3, 0, 0, 222, 223, 5, 17, 0, 0, 223, 224, 3,
		22, 11, 0, 224, 225, 5, 18, 0, 0, 225, 239, 1, 0, 0, 0, 226, 232, 5, 21,
		0, 0, 227, 230, 3, 22, 11, 0, 228, 229, 5, 25, 0, 0, 229, 231, 3, 18, 9,
		0, 230, 228, 1, 0, 0, 0, 230, 231, 1, 0, 0, 0, 231, 233, 1, 0, 0, 0, 232,
		227, 1, 0, 0, 0, 232, 233, 1, 0, 0, 0, 233, 234, 1, 0, 0, 0, 234, 239,
		5, 22, 0, 0, 235, 239, 3, 20, 10, 0, 236, 237, 7, 4, 0, 0, 237, 239, 3,
		18, 9, 11, 238, 220, 1, 0, 0, 0, 238, 222, 1, 0, 0, 0, 238, 226, 1, 0,
		0, 0, 238, 235, 1, 0, 0, 0, 238, 236, 1, 0, 0, 0, 239, 298, 1, 0, 0, 0,
		240, 241, 10, 10, 0, 0, 241, 242, 7, 5, 0, 0, 242, 297, 3, 18, 9, 11, 243,
		244, 10, 9, 0, 0, 244, 245, 7, 6, 0, 0, 245, 297, 3, 18, 9, 10, 246, 247,
		10, 8, 0, 0, 247, 248, 7, 7, 0, 0, 248, 297, 3, 18, 9, 9, 249, 250, 10,
		7, 0, 0, 250, 251, 5, 39, 0, 0, 251, 297, 3, 18, 9, 8, 252, 253, 10, 6,
		0, 0, 253, 254, 5, 40, 0, 0, 254, 297, 3, 18, 9, 7, 255, 256, 10, 5, 0,
		0, 256, 257, 5, 41, 0, 0, 257, 297, 3, 18, 9, 6, 258, 259, 10, 4, 0, 0,
		259, 260, 7, 8, 0, 0, 260, 297, 3, 18, 9, 5, 261, 262, 10, 3, 0, 0, 262,
		263, 5, 48, 0, 0, 263, 297, 3, 18, 9, 4, 264, 265, 10, 2, 0, 0, 265, 266,
		5, 49, 0, 0, 266, 297, 3, 18, 9, 3, 267, 268, 10, 1, 0, 0, 268, 269, 5,
		29, 0, 0, 269, 270, 3, 18, 9, 0, 270, 271, 5, 24, 0, 0, 271, 272, 3, 18,
		9, 1, 272, 297, 1, 0, 0, 0, 273, 274, 10, 15, 0, 0, 274, 276, 5, 17, 0,
		0, 275, 277, 3, 22, 11, 0, 276, 275, 1, 0, 0, 0, 276, 277, 1, 0, 0, 0,
		277, 278, 1, 0, 0, 0, 278, 297, 5, 18, 0, 0, 279, 280, 10, 14, 0, 0, 280,
		281, 5, 21, 0, 0, 281, 284, 3, 18, 9, 0, 282, 283, 5, 27, 0, 0, 283, 285,
		3, 18, 9, 0, 284, 282, 1, 0, 0, 0, 284, 285, 1, 0, 0, 0, 285, 286, 1, 0,
		0, 0, 286, 287, 5, 22, 0, 0, 287, 297, 1, 0, 0, 0, 288, 289, 10, 13, 0,
		0, 289, 290, 5, 26, 0, 0, 290, 297, 7, 9, 0, 0, 291, 292, 10, 12, 0, 0,
		292, 293, 5, 72, 0, 0, 293, 294, 3, 24, 12, 0, 294, 295, 5, 20, 0, 0, 295,
		297, 1, 0, 0, 0, 296, 240, 1, 0, 0, 0, 296, 243, 1, 0, 0, 0, 296, 246,
		1, 0, 0, 0, 296, 249, 1, 0, 0, 0, 296, 252, 1, 0, 0, 0, 296, 255, 1, 0,
		0, 0, 296, 258, 1, 0, 0, 0, 296, 261, 1, 0, 0, 0, 296, 264, 1, 0, 0, 0,
		296, 267, 1, 0, 0, 0, 296, 273, 1, 0, 0, 0, 296, 279, 1, 0, 0, 0, 296,
		288, 1, 0, 0, 0, 296, 291, 1, 0, 0, 0, 297, 300, 1, 0, 0, 0, 298, 296,
		1, 0, 0, 0, 298, 299, 1, 0, 0, 0, 299, 19, 1, 0, 0, 0, 300, 298, 1, 0,
		0, 0, 301, 302, 5, 71, 0, 0, 302, 303, 3, 18, 9, 0, 303, 304, 5, 19, 0,
		0, 304, 305, 3, 18, 9, 0, 305, 306, 5, 20, 0, 0, 306, 312, 5, 3, 0, 0,
		307, 308, 5, 19, 0, 0, 308, 309, 3, 18, 9, 0, 309, 310, 5, 20, 0, 0, 310,
		313, 1, 0, 0, 0, 311, 313, 3, 20, 10, 0, 312, 307, 1, 0, 0, 0, 312, 311,
		1, 0, 0, 0, 313, 21, 1, 0, 0, 0, 314, 319, 3, 18, 9, 0, 315, 316, 5, 23,
		0, 0, 316, 318, 3, 18, 9, 0, 317, 315, 1, 0, 0, 0, 318, 321, 1, 0, 0, 0,
		319, 317, 1, 0, 0, 0, 319, 320, 1, 0, 0, 0, 320, 323, 1, 0, 0, 0, 321,
		319, 1, 0, 0, 0, 322, 324, 5, 23, 0, 0, 323, 322, 1, 0, 0, 0, 323, 324,
		1, 0, 0, 0, 324, 23, 1, 0, 0, 0, 325, 326, 5, 63, 0, 0, 326, 327, 5, 24,
		0, 0, 327, 334, 3, 18, 9, 0, 328, 329, 5, 23, 0, 0, 329, 330, 5, 63, 0,
		0, 330, 331, 5, 24, 0, 0, 331, 333, 3, 18, 9, 0, 332, 328, 1, 0, 0, 0,
		333, 336, 1, 0, 0, 0, 334, 332, 1, 0, 0, 0, 334, 335, 1, 0, 0, 0, 335,
		338, 1, 0, 0, 0, 336, 334, 1, 0, 0, 0, 337, 339, 5, 23, 0, 0, 338, 337,
		1, 0, 0, 0, 338, 339, 1, 0, 0, 0, 339, 25, 1, 0, 0, 0, 38, 28, 30, 42,
		65, 69, 81, 85, 87, 92, 95, 103, 110, 118, 122, 126, 134, 140, 142, 155,
		168, 173, 183, 196, 199, 212, 218, 230, 232, 238, 276, 284, 296, 298, 312,
		319, 323, 334, 338,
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

// OlangParserInit initializes any static state used to implement OlangParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewOlangParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func OlangParserInit() {
	staticData := &OlangParserStaticData
	staticData.once.Do(olangParserInit)
}

// NewOlangParser produces a new parser instance for the optional input antlr.TokenStream.
func NewOlangParser(input antlr.TokenStream) *OlangParser {
	OlangParserInit()
	this := new(OlangParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &OlangParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Olang.g4"

	return this
}

// OlangParser tokens.
const (
	OlangParserEOF           = antlr.TokenEOF
	OlangParserAS            = 1
	OlangParserCONST         = 2
	OlangParserELSE          = 3
	OlangParserFALSE         = 4
	OlangParserFN            = 5
	OlangParserFOR           = 6
	OlangParserIF            = 7
	OlangParserIMPORT        = 8
	OlangParserIN            = 9
	OlangParserMUT           = 10
	OlangParserRETURN        = 11
	OlangParserSTRUCT        = 12
	OlangParserTRUE          = 13
	OlangParserTYPE          = 14
	OlangParserENUM          = 15
	OlangParserMAP           = 16
	OlangParserLPAREN        = 17
	OlangParserRPAREN        = 18
	OlangParserLBRACE        = 19
	OlangParserRBRACE        = 20
	OlangParserLBRACKET      = 21
	OlangParserRBRACKET      = 22
	OlangParserCOMMA         = 23
	OlangParserCOLON         = 24
	OlangParserSEMICOLON     = 25
	OlangParserDOT           = 26
	OlangParserRANGE         = 27
	OlangParserARROW         = 28
	OlangParserQUESTION      = 29
	OlangParserNOT           = 30
	OlangParserINVERT        = 31
	OlangParserMUL           = 32
	OlangParserDIV           = 33
	OlangParserMOD           = 34
	OlangParserADD           = 35
	OlangParserSUB           = 36
	OlangParserSHL           = 37
	OlangParserSHR           = 38
	OlangParserAND           = 39
	OlangParserXOR           = 40
	OlangParserOR            = 41
	OlangParserEQ            = 42
	OlangParserNE            = 43
	OlangParserLT            = 44
	OlangParserLE            = 45
	OlangParserGT            = 46
	OlangParserGE            = 47
	OlangParserLOR           = 48
	OlangParserLAND          = 49
	OlangParserBECOMES       = 50
	OlangParserMUL_ASSIGN    = 51
	OlangParserDIV_ASSIGN    = 52
	OlangParserMOD_ASSIGN    = 53
	OlangParserADD_ASSIGN    = 54
	OlangParserSUB_ASSIGN    = 55
	OlangParserSHL_ASSIGN    = 56
	OlangParserSHR_ASSIGN    = 57
	OlangParserAND_ASSIGN    = 58
	OlangParserXOR_ASSIGN    = 59
	OlangParserOR_ASSIGN     = 60
	OlangParserINCREMENT     = 61
	OlangParserDECREMENT     = 62
	OlangParserNAME          = 63
	OlangParserNUMBER        = 64
	OlangParserSTRING        = 65
	OlangParserSPACE         = 66
	OlangParserCOMMENT       = 67
	OlangParserSINGLE_QUOTED = 68
	OlangParserINVALID       = 69
	OlangParserVARIABLE      = 70
	OlangParserCHOOSE        = 71
	OlangParserMEMBERS       = 72
)

// OlangParser rules.
const (
	OlangParserRULE_file         = 0
	OlangParserRULE_loneExpr     = 1
	OlangParserRULE_declaration  = 2
	OlangParserRULE_member       = 3
	OlangParserRULE_binding      = 4
	OlangParserRULE_typeExpr     = 5
	OlangParserRULE_block        = 6
	OlangParserRULE_statement    = 7
	OlangParserRULE_action       = 8
	OlangParserRULE_expr         = 9
	OlangParserRULE_choice       = 10
	OlangParserRULE_exprs        = 11
	OlangParserRULE_memberValues = 12
)

// IFileContext is an interface to support dynamic dispatch.
type IFileContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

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
	p.RuleIndex = OlangParserRULE_file
	return p
}

func InitEmptyFileContext(p *FileContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_file
}

func (*FileContext) IsFileContext() {}

func NewFileContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FileContext {
	var p = new(FileContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_file

	return p
}

func (s *FileContext) GetParser() antlr.Parser { return s.parser }

func (s *FileContext) EOF() antlr.TerminalNode {
	return s.GetToken(OlangParserEOF, 0)
}

func (s *FileContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *FileContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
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

	return t.(IDeclarationContext)
}

func (s *FileContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(OlangParserSEMICOLON)
}

func (s *FileContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserSEMICOLON, i)
}

func (s *FileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FileContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) File() (localctx IFileContext) {
	localctx = NewFileContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, OlangParserRULE_file)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(30)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&33575204) != 0 {
		p.SetState(28)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case OlangParserCONST, OlangParserFN, OlangParserIMPORT, OlangParserSTRUCT, OlangParserTYPE:
			{
				p.SetState(26)
				p.Declaration()
			}

		case OlangParserSEMICOLON:
			{
				p.SetState(27)
				p.Match(OlangParserSEMICOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(32)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(33)
		p.Match(OlangParserEOF)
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

// ILoneExprContext is an interface to support dynamic dispatch.
type ILoneExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	Expr() IExprContext

	// IsLoneExprContext differentiates from other interfaces.
	IsLoneExprContext()
}

type LoneExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	value  IExprContext
}

func NewEmptyLoneExprContext() *LoneExprContext {
	var p = new(LoneExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_loneExpr
	return p
}

func InitEmptyLoneExprContext(p *LoneExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_loneExpr
}

func (*LoneExprContext) IsLoneExprContext() {}

func NewLoneExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneExprContext {
	var p = new(LoneExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_loneExpr

	return p
}

func (s *LoneExprContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneExprContext) GetValue() IExprContext { return s.value }

func (s *LoneExprContext) SetValue(v IExprContext) { s.value = v }

func (s *LoneExprContext) EOF() antlr.TerminalNode {
	return s.GetToken(OlangParserEOF, 0)
}

func (s *LoneExprContext) Expr() IExprContext {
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

func (s *LoneExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) LoneExpr() (localctx ILoneExprContext) {
	localctx = NewLoneExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, OlangParserRULE_loneExpr)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(35)

		var _x = p.expr(0)

		localctx.(*LoneExprContext).value = _x
	}
	{
		p.SetState(36)
		p.Match(OlangParserEOF)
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

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPath returns the path token.
	GetPath() antlr.Token

	// GetName returns the name token.
	GetName() antlr.Token

	// GetCloser returns the closer token.
	GetCloser() antlr.Token

	// SetPath sets the path token.
	SetPath(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetCloser sets the closer token.
	SetCloser(antlr.Token)

	// GetConstant returns the constant rule contexts.
	GetConstant() IBindingContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetTyp returns the typ rule contexts.
	GetTyp() ITypeExprContext

	// Get_member returns the _member rule contexts.
	Get_member() IMemberContext

	// Get_binding returns the _binding rule contexts.
	Get_binding() IBindingContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// SetConstant sets the constant rule contexts.
	SetConstant(IBindingContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetTyp sets the typ rule contexts.
	SetTyp(ITypeExprContext)

	// Set_member sets the _member rule contexts.
	Set_member(IMemberContext)

	// Set_binding sets the _binding rule contexts.
	Set_binding(IBindingContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// GetMembers returns the members rule context list.
	GetMembers() []IMemberContext

	// GetParams returns the params rule context list.
	GetParams() []IBindingContext

	// SetMembers sets the members rule context list.
	SetMembers([]IMemberContext)

	// SetParams sets the params rule context list.
	SetParams([]IBindingContext)

	// Getter signatures
	IMPORT() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode
	STRING() antlr.TerminalNode
	AS() antlr.TerminalNode
	NAME() antlr.TerminalNode
	CONST() antlr.TerminalNode
	BECOMES() antlr.TerminalNode
	AllBinding() []IBindingContext
	Binding(i int) IBindingContext
	Expr() IExprContext
	TYPE() antlr.TerminalNode
	TypeExpr() ITypeExprContext
	STRUCT() antlr.TerminalNode
	MEMBERS() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllMember() []IMemberContext
	Member(i int) IMemberContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	FN() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Block() IBlockContext
	ARROW() antlr.TerminalNode

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	path     antlr.Token
	name     antlr.Token
	constant IBindingContext
	value    IExprContext
	typ      ITypeExprContext
	_member  IMemberContext
	members  []IMemberContext
	_binding IBindingContext
	params   []IBindingContext
	closer   antlr.Token
	body     IBlockContext
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) GetPath() antlr.Token { return s.path }

func (s *DeclarationContext) GetName() antlr.Token { return s.name }

func (s *DeclarationContext) GetCloser() antlr.Token { return s.closer }

func (s *DeclarationContext) SetPath(v antlr.Token) { s.path = v }

func (s *DeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *DeclarationContext) SetCloser(v antlr.Token) { s.closer = v }

func (s *DeclarationContext) GetConstant() IBindingContext { return s.constant }

func (s *DeclarationContext) GetValue() IExprContext { return s.value }

func (s *DeclarationContext) GetTyp() ITypeExprContext { return s.typ }

func (s *DeclarationContext) Get_member() IMemberContext { return s._member }

func (s *DeclarationContext) Get_binding() IBindingContext { return s._binding }

func (s *DeclarationContext) GetBody() IBlockContext { return s.body }

func (s *DeclarationContext) SetConstant(v IBindingContext) { s.constant = v }

func (s *DeclarationContext) SetValue(v IExprContext) { s.value = v }

func (s *DeclarationContext) SetTyp(v ITypeExprContext) { s.typ = v }

func (s *DeclarationContext) Set_member(v IMemberContext) { s._member = v }

func (s *DeclarationContext) Set_binding(v IBindingContext) { s._binding = v }

func (s *DeclarationContext) SetBody(v IBlockContext) { s.body = v }

func (s *DeclarationContext) GetMembers() []IMemberContext { return s.members }

func (s *DeclarationContext) GetParams() []IBindingContext { return s.params }

func (s *DeclarationContext) SetMembers(v []IMemberContext) { s.members = v }

func (s *DeclarationContext) SetParams(v []IBindingContext) { s.params = v }

func (s *DeclarationContext) IMPORT() antlr.TerminalNode {
	return s.GetToken(OlangParserIMPORT, 0)
}

func (s *DeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(OlangParserSEMICOLON, 0)
}

func (s *DeclarationContext) STRING() antlr.TerminalNode {
	return s.GetToken(OlangParserSTRING, 0)
}

func (s *DeclarationContext) AS() antlr.TerminalNode {
	return s.GetToken(OlangParserAS, 0)
}

func (s *DeclarationContext) NAME() antlr.TerminalNode {
	return s.GetToken(OlangParserNAME, 0)
}

func (s *DeclarationContext) CONST() antlr.TerminalNode {
	return s.GetToken(OlangParserCONST, 0)
}

func (s *DeclarationContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(OlangParserBECOMES, 0)
}

func (s *DeclarationContext) AllBinding() []IBindingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindingContext); ok {
			len++
		}
	}

	tst := make([]IBindingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindingContext); ok {
			tst[i] = t.(IBindingContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) Binding(i int) IBindingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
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

	return t.(IBindingContext)
}

func (s *DeclarationContext) Expr() IExprContext {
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

func (s *DeclarationContext) TYPE() antlr.TerminalNode {
	return s.GetToken(OlangParserTYPE, 0)
}

func (s *DeclarationContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *DeclarationContext) STRUCT() antlr.TerminalNode {
	return s.GetToken(OlangParserSTRUCT, 0)
}

func (s *DeclarationContext) MEMBERS() antlr.TerminalNode {
	return s.GetToken(OlangParserMEMBERS, 0)
}

func (s *DeclarationContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(OlangParserRBRACE, 0)
}

func (s *DeclarationContext) AllMember() []IMemberContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMemberContext); ok {
			len++
		}
	}

	tst := make([]IMemberContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMemberContext); ok {
			tst[i] = t.(IMemberContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) Member(i int) IMemberContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMemberContext); ok {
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

	return t.(IMemberContext)
}

func (s *DeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(OlangParserCOMMA)
}

func (s *DeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserCOMMA, i)
}

func (s *DeclarationContext) FN() antlr.TerminalNode {
	return s.GetToken(OlangParserFN, 0)
}

func (s *DeclarationContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(OlangParserLPAREN, 0)
}

func (s *DeclarationContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(OlangParserRPAREN, 0)
}

func (s *DeclarationContext) Block() IBlockContext {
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

func (s *DeclarationContext) ARROW() antlr.TerminalNode {
	return s.GetToken(OlangParserARROW, 0)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, OlangParserRULE_declaration)
	var _la int

	var _alt int

	p.SetState(95)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case OlangParserIMPORT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(38)
			p.Match(OlangParserIMPORT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(39)

			var _m = p.Match(OlangParserSTRING)

			localctx.(*DeclarationContext).path = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(42)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == OlangParserAS {
			{
				p.SetState(40)
				p.Match(OlangParserAS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(41)

				var _m = p.Match(OlangParserNAME)

				localctx.(*DeclarationContext).name = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(44)
			p.Match(OlangParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case OlangParserCONST:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(45)
			p.Match(OlangParserCONST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(46)

			var _x = p.Binding()

			localctx.(*DeclarationContext).constant = _x
		}
		{
			p.SetState(47)
			p.Match(OlangParserBECOMES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(48)

			var _x = p.expr(0)

			localctx.(*DeclarationContext).value = _x
		}
		{
			p.SetState(49)
			p.Match(OlangParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case OlangParserTYPE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(51)
			p.Match(OlangParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(52)

			var _m = p.Match(OlangParserNAME)

			localctx.(*DeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(53)
			p.Match(OlangParserBECOMES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(54)

			var _x = p.TypeExpr()

			localctx.(*DeclarationContext).typ = _x
		}
		{
			p.SetState(55)
			p.Match(OlangParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case OlangParserSTRUCT:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(57)
			p.Match(OlangParserSTRUCT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(58)

			var _m = p.Match(OlangParserNAME)

			localctx.(*DeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(59)
			p.Match(OlangParserMEMBERS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(60)

			var _x = p.Member()

			localctx.(*DeclarationContext)._member = _x
		}
		localctx.(*DeclarationContext).members = append(localctx.(*DeclarationContext).members, localctx.(*DeclarationContext)._member)
		p.SetState(65)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 3, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(61)
					p.Match(OlangParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(62)

					var _x = p.Member()

					localctx.(*DeclarationContext)._member = _x
				}
				localctx.(*DeclarationContext).members = append(localctx.(*DeclarationContext).members, localctx.(*DeclarationContext)._member)

			}
			p.SetState(67)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 3, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(69)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == OlangParserCOMMA {
			{
				p.SetState(68)
				p.Match(OlangParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(71)
			p.Match(OlangParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case OlangParserFN:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(73)
			p.Match(OlangParserFN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(74)

			var _m = p.Match(OlangParserNAME)

			localctx.(*DeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(75)
			p.Match(OlangParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(87)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == OlangParserLPAREN || _la == OlangParserNAME {
			{
				p.SetState(76)

				var _x = p.Binding()

				localctx.(*DeclarationContext)._binding = _x
			}
			localctx.(*DeclarationContext).params = append(localctx.(*DeclarationContext).params, localctx.(*DeclarationContext)._binding)
			p.SetState(81)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 5, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
			for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
				if _alt == 1 {
					{
						p.SetState(77)
						p.Match(OlangParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(78)

						var _x = p.Binding()

						localctx.(*DeclarationContext)._binding = _x
					}
					localctx.(*DeclarationContext).params = append(localctx.(*DeclarationContext).params, localctx.(*DeclarationContext)._binding)

				}
				p.SetState(83)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 5, p.GetParserRuleContext())
				if p.HasError() {
					goto errorExit
				}
			}
			p.SetState(85)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == OlangParserCOMMA {
				{
					p.SetState(84)
					p.Match(OlangParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(89)

			var _m = p.Match(OlangParserRPAREN)

			localctx.(*DeclarationContext).closer = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(92)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == OlangParserARROW {
			{
				p.SetState(90)
				p.Match(OlangParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(91)

				var _x = p.TypeExpr()

				localctx.(*DeclarationContext).typ = _x
			}

		}
		{
			p.SetState(94)

			var _x = p.Block()

			localctx.(*DeclarationContext).body = _x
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

// IMemberContext is an interface to support dynamic dispatch.
type IMemberContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetTyp returns the typ rule contexts.
	GetTyp() ITypeExprContext

	// SetTyp sets the typ rule contexts.
	SetTyp(ITypeExprContext)

	// Getter signatures
	COLON() antlr.TerminalNode
	NAME() antlr.TerminalNode
	TypeExpr() ITypeExprContext

	// IsMemberContext differentiates from other interfaces.
	IsMemberContext()
}

type MemberContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	typ    ITypeExprContext
}

func NewEmptyMemberContext() *MemberContext {
	var p = new(MemberContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_member
	return p
}

func InitEmptyMemberContext(p *MemberContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_member
}

func (*MemberContext) IsMemberContext() {}

func NewMemberContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MemberContext {
	var p = new(MemberContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_member

	return p
}

func (s *MemberContext) GetParser() antlr.Parser { return s.parser }

func (s *MemberContext) GetName() antlr.Token { return s.name }

func (s *MemberContext) SetName(v antlr.Token) { s.name = v }

func (s *MemberContext) GetTyp() ITypeExprContext { return s.typ }

func (s *MemberContext) SetTyp(v ITypeExprContext) { s.typ = v }

func (s *MemberContext) COLON() antlr.TerminalNode {
	return s.GetToken(OlangParserCOLON, 0)
}

func (s *MemberContext) NAME() antlr.TerminalNode {
	return s.GetToken(OlangParserNAME, 0)
}

func (s *MemberContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *MemberContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MemberContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) Member() (localctx IMemberContext) {
	localctx = NewMemberContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, OlangParserRULE_member)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(97)

		var _m = p.Match(OlangParserNAME)

		localctx.(*MemberContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(98)
		p.Match(OlangParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(99)

		var _x = p.TypeExpr()

		localctx.(*MemberContext).typ = _x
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

// IBindingContext is an interface to support dynamic dispatch.
type IBindingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetMutable returns the mutable token.
	GetMutable() antlr.Token

	// GetName returns the name token.
	GetName() antlr.Token

	// SetMutable sets the mutable token.
	SetMutable(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetTyp returns the typ rule contexts.
	GetTyp() ITypeExprContext

	// SetTyp sets the typ rule contexts.
	SetTyp(ITypeExprContext)

	// Getter signatures
	TypeExpr() ITypeExprContext
	NAME() antlr.TerminalNode
	MUT() antlr.TerminalNode

	// IsBindingContext differentiates from other interfaces.
	IsBindingContext()
}

type BindingContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	typ     ITypeExprContext
	mutable antlr.Token
	name    antlr.Token
}

func NewEmptyBindingContext() *BindingContext {
	var p = new(BindingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_binding
	return p
}

func InitEmptyBindingContext(p *BindingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_binding
}

func (*BindingContext) IsBindingContext() {}

func NewBindingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingContext {
	var p = new(BindingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_binding

	return p
}

func (s *BindingContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingContext) GetMutable() antlr.Token { return s.mutable }

func (s *BindingContext) GetName() antlr.Token { return s.name }

func (s *BindingContext) SetMutable(v antlr.Token) { s.mutable = v }

func (s *BindingContext) SetName(v antlr.Token) { s.name = v }

func (s *BindingContext) GetTyp() ITypeExprContext { return s.typ }

func (s *BindingContext) SetTyp(v ITypeExprContext) { s.typ = v }

func (s *BindingContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *BindingContext) NAME() antlr.TerminalNode {
	return s.GetToken(OlangParserNAME, 0)
}

func (s *BindingContext) MUT() antlr.TerminalNode {
	return s.GetToken(OlangParserMUT, 0)
}

func (s *BindingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) Binding() (localctx IBindingContext) {
	localctx = NewBindingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, OlangParserRULE_binding)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(101)

		var _x = p.TypeExpr()

		localctx.(*BindingContext).typ = _x
	}
	p.SetState(103)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == OlangParserMUT {
		{
			p.SetState(102)

			var _m = p.Match(OlangParserMUT)

			localctx.(*BindingContext).mutable = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(105)

		var _m = p.Match(OlangParserNAME)

		localctx.(*BindingContext).name = _m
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

// ITypeExprContext is an interface to support dynamic dispatch.
type ITypeExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first token.
	GetFirst() antlr.Token

	// GetSecond returns the second token.
	GetSecond() antlr.Token

	// GetComma returns the comma token.
	GetComma() antlr.Token

	// SetFirst sets the first token.
	SetFirst(antlr.Token)

	// SetSecond sets the second token.
	SetSecond(antlr.Token)

	// SetComma sets the comma token.
	SetComma(antlr.Token)

	// Get_typeExpr returns the _typeExpr rule contexts.
	Get_typeExpr() ITypeExprContext

	// Get_expr returns the _expr rule contexts.
	Get_expr() IExprContext

	// Set_typeExpr sets the _typeExpr rule contexts.
	Set_typeExpr(ITypeExprContext)

	// Set_expr sets the _expr rule contexts.
	Set_expr(IExprContext)

	// GetParts returns the parts rule context list.
	GetParts() []ITypeExprContext

	// GetLengths returns the lengths rule context list.
	GetLengths() []IExprContext

	// SetParts sets the parts rule context list.
	SetParts([]ITypeExprContext)

	// SetLengths sets the lengths rule context list.
	SetLengths([]IExprContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllTypeExpr() []ITypeExprContext
	TypeExpr(i int) ITypeExprContext
	AllLBRACKET() []antlr.TerminalNode
	LBRACKET(i int) antlr.TerminalNode
	AllRBRACKET() []antlr.TerminalNode
	RBRACKET(i int) antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	DOT() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsTypeExprContext differentiates from other interfaces.
	IsTypeExprContext()
}

type TypeExprContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	first     antlr.Token
	second    antlr.Token
	_typeExpr ITypeExprContext
	parts     []ITypeExprContext
	comma     antlr.Token
	_expr     IExprContext
	lengths   []IExprContext
}

func NewEmptyTypeExprContext() *TypeExprContext {
	var p = new(TypeExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_typeExpr
	return p
}

func InitEmptyTypeExprContext(p *TypeExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_typeExpr
}

func (*TypeExprContext) IsTypeExprContext() {}

func NewTypeExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeExprContext {
	var p = new(TypeExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_typeExpr

	return p
}

func (s *TypeExprContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeExprContext) GetFirst() antlr.Token { return s.first }

func (s *TypeExprContext) GetSecond() antlr.Token { return s.second }

func (s *TypeExprContext) GetComma() antlr.Token { return s.comma }

func (s *TypeExprContext) SetFirst(v antlr.Token) { s.first = v }

func (s *TypeExprContext) SetSecond(v antlr.Token) { s.second = v }

func (s *TypeExprContext) SetComma(v antlr.Token) { s.comma = v }

func (s *TypeExprContext) Get_typeExpr() ITypeExprContext { return s._typeExpr }

func (s *TypeExprContext) Get_expr() IExprContext { return s._expr }

func (s *TypeExprContext) Set_typeExpr(v ITypeExprContext) { s._typeExpr = v }

func (s *TypeExprContext) Set_expr(v IExprContext) { s._expr = v }

func (s *TypeExprContext) GetParts() []ITypeExprContext { return s.parts }

func (s *TypeExprContext) GetLengths() []IExprContext { return s.lengths }

func (s *TypeExprContext) SetParts(v []ITypeExprContext) { s.parts = v }

func (s *TypeExprContext) SetLengths(v []IExprContext) { s.lengths = v }

func (s *TypeExprContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(OlangParserLPAREN, 0)
}

func (s *TypeExprContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(OlangParserRPAREN, 0)
}

func (s *TypeExprContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(OlangParserNAME)
}

func (s *TypeExprContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserNAME, i)
}

func (s *TypeExprContext) AllTypeExpr() []ITypeExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypeExprContext); ok {
			len++
		}
	}

	tst := make([]ITypeExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypeExprContext); ok {
			tst[i] = t.(ITypeExprContext)
			i++
		}
	}

	return tst
}

func (s *TypeExprContext) TypeExpr(i int) ITypeExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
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

	return t.(ITypeExprContext)
}

func (s *TypeExprContext) AllLBRACKET() []antlr.TerminalNode {
	return s.GetTokens(OlangParserLBRACKET)
}

func (s *TypeExprContext) LBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserLBRACKET, i)
}

func (s *TypeExprContext) AllRBRACKET() []antlr.TerminalNode {
	return s.GetTokens(OlangParserRBRACKET)
}

func (s *TypeExprContext) RBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserRBRACKET, i)
}

func (s *TypeExprContext) AllExpr() []IExprContext {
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

func (s *TypeExprContext) Expr(i int) IExprContext {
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

func (s *TypeExprContext) DOT() antlr.TerminalNode {
	return s.GetToken(OlangParserDOT, 0)
}

func (s *TypeExprContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(OlangParserCOMMA)
}

func (s *TypeExprContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserCOMMA, i)
}

func (s *TypeExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) TypeExpr() (localctx ITypeExprContext) {
	localctx = NewTypeExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, OlangParserRULE_typeExpr)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(126)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case OlangParserNAME:
		{
			p.SetState(107)

			var _m = p.Match(OlangParserNAME)

			localctx.(*TypeExprContext).first = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(110)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == OlangParserDOT {
			{
				p.SetState(108)
				p.Match(OlangParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(109)

				var _m = p.Match(OlangParserNAME)

				localctx.(*TypeExprContext).second = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case OlangParserLPAREN:
		{
			p.SetState(112)
			p.Match(OlangParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(113)

			var _x = p.TypeExpr()

			localctx.(*TypeExprContext)._typeExpr = _x
		}
		localctx.(*TypeExprContext).parts = append(localctx.(*TypeExprContext).parts, localctx.(*TypeExprContext)._typeExpr)
		p.SetState(118)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 12, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(114)
					p.Match(OlangParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(115)

					var _x = p.TypeExpr()

					localctx.(*TypeExprContext)._typeExpr = _x
				}
				localctx.(*TypeExprContext).parts = append(localctx.(*TypeExprContext).parts, localctx.(*TypeExprContext)._typeExpr)

			}
			p.SetState(120)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 12, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(122)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == OlangParserCOMMA {
			{
				p.SetState(121)

				var _m = p.Match(OlangParserCOMMA)

				localctx.(*TypeExprContext).comma = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(124)
			p.Match(OlangParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(134)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == OlangParserLBRACKET {
		{
			p.SetState(128)
			p.Match(OlangParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(129)

			var _x = p.expr(0)

			localctx.(*TypeExprContext)._expr = _x
		}
		localctx.(*TypeExprContext).lengths = append(localctx.(*TypeExprContext).lengths, localctx.(*TypeExprContext)._expr)
		{
			p.SetState(130)
			p.Match(OlangParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(136)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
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
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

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
	p.RuleIndex = OlangParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(OlangParserLBRACE, 0)
}

func (s *BlockContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(OlangParserRBRACE, 0)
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

func (s *BlockContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(OlangParserSEMICOLON)
}

func (s *BlockContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserSEMICOLON, i)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, OlangParserRULE_block)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(137)
		p.Match(OlangParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(142)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9223371964877756204) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&195) != 0) {
		p.SetState(140)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case OlangParserCONST, OlangParserFALSE, OlangParserFOR, OlangParserIF, OlangParserRETURN, OlangParserTRUE, OlangParserLPAREN, OlangParserLBRACE, OlangParserLBRACKET, OlangParserNOT, OlangParserINVERT, OlangParserSUB, OlangParserNAME, OlangParserNUMBER, OlangParserSTRING, OlangParserVARIABLE, OlangParserCHOOSE:
			{
				p.SetState(138)
				p.Statement()
			}

		case OlangParserSEMICOLON:
			{
				p.SetState(139)
				p.Match(OlangParserSEMICOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(144)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(145)
		p.Match(OlangParserRBRACE)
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

	// GetFirst returns the first token.
	GetFirst() antlr.Token

	// GetSecond returns the second token.
	GetSecond() antlr.Token

	// GetMutable returns the mutable token.
	GetMutable() antlr.Token

	// GetCounter returns the counter token.
	GetCounter() antlr.Token

	// SetFirst sets the first token.
	SetFirst(antlr.Token)

	// SetSecond sets the second token.
	SetSecond(antlr.Token)

	// SetMutable sets the mutable token.
	SetMutable(antlr.Token)

	// SetCounter sets the counter token.
	SetCounter(antlr.Token)

	// GetDeclared returns the declared rule contexts.
	GetDeclared() IBindingContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// Get_expr returns the _expr rule contexts.
	Get_expr() IExprContext

	// Get_block returns the _block rule contexts.
	Get_block() IBlockContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// GetBegin returns the begin rule contexts.
	GetBegin() IActionContext

	// GetLimit returns the limit rule contexts.
	GetLimit() IExprContext

	// GetStep returns the step rule contexts.
	GetStep() IActionContext

	// SetDeclared sets the declared rule contexts.
	SetDeclared(IBindingContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// Set_expr sets the _expr rule contexts.
	Set_expr(IExprContext)

	// Set_block sets the _block rule contexts.
	Set_block(IBlockContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// SetBegin sets the begin rule contexts.
	SetBegin(IActionContext)

	// SetLimit sets the limit rule contexts.
	SetLimit(IExprContext)

	// SetStep sets the step rule contexts.
	SetStep(IActionContext)

	// GetConditions returns the conditions rule context list.
	GetConditions() []IExprContext

	// GetBranches returns the branches rule context list.
	GetBranches() []IBlockContext

	// SetConditions sets the conditions rule context list.
	SetConditions([]IExprContext)

	// SetBranches sets the branches rule context list.
	SetBranches([]IBlockContext)

	// Getter signatures
	BECOMES() antlr.TerminalNode
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode
	VARIABLE() antlr.TerminalNode
	CONST() antlr.TerminalNode
	Binding() IBindingContext
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	RETURN() antlr.TerminalNode
	AllIF() []antlr.TerminalNode
	IF(i int) antlr.TerminalNode
	AllBlock() []IBlockContext
	Block(i int) IBlockContext
	AllELSE() []antlr.TerminalNode
	ELSE(i int) antlr.TerminalNode
	FOR() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllAction_() []IActionContext
	Action_(i int) IActionContext
	IN() antlr.TerminalNode
	RANGE() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	DOT() antlr.TerminalNode
	MUT() antlr.TerminalNode

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	declared   IBindingContext
	value      IExprContext
	_expr      IExprContext
	conditions []IExprContext
	_block     IBlockContext
	branches   []IBlockContext
	body       IBlockContext
	begin      IActionContext
	limit      IExprContext
	step       IActionContext
	first      antlr.Token
	second     antlr.Token
	mutable    antlr.Token
	counter    antlr.Token
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) GetFirst() antlr.Token { return s.first }

func (s *StatementContext) GetSecond() antlr.Token { return s.second }

func (s *StatementContext) GetMutable() antlr.Token { return s.mutable }

func (s *StatementContext) GetCounter() antlr.Token { return s.counter }

func (s *StatementContext) SetFirst(v antlr.Token) { s.first = v }

func (s *StatementContext) SetSecond(v antlr.Token) { s.second = v }

func (s *StatementContext) SetMutable(v antlr.Token) { s.mutable = v }

func (s *StatementContext) SetCounter(v antlr.Token) { s.counter = v }

func (s *StatementContext) GetDeclared() IBindingContext { return s.declared }

func (s *StatementContext) GetValue() IExprContext { return s.value }

func (s *StatementContext) Get_expr() IExprContext { return s._expr }

func (s *StatementContext) Get_block() IBlockContext { return s._block }

func (s *StatementContext) GetBody() IBlockContext { return s.body }

func (s *StatementContext) GetBegin() IActionContext { return s.begin }

func (s *StatementContext) GetLimit() IExprContext { return s.limit }

func (s *StatementContext) GetStep() IActionContext { return s.step }

func (s *StatementContext) SetDeclared(v IBindingContext) { s.declared = v }

func (s *StatementContext) SetValue(v IExprContext) { s.value = v }

func (s *StatementContext) Set_expr(v IExprContext) { s._expr = v }

func (s *StatementContext) Set_block(v IBlockContext) { s._block = v }

func (s *StatementContext) SetBody(v IBlockContext) { s.body = v }

func (s *StatementContext) SetBegin(v IActionContext) { s.begin = v }

func (s *StatementContext) SetLimit(v IExprContext) { s.limit = v }

func (s *StatementContext) SetStep(v IActionContext) { s.step = v }

func (s *StatementContext) GetConditions() []IExprContext { return s.conditions }

func (s *StatementContext) GetBranches() []IBlockContext { return s.branches }

func (s *StatementContext) SetConditions(v []IExprContext) { s.conditions = v }

func (s *StatementContext) SetBranches(v []IBlockContext) { s.branches = v }

func (s *StatementContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(OlangParserBECOMES, 0)
}

func (s *StatementContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(OlangParserSEMICOLON)
}

func (s *StatementContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserSEMICOLON, i)
}

func (s *StatementContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(OlangParserVARIABLE, 0)
}

func (s *StatementContext) CONST() antlr.TerminalNode {
	return s.GetToken(OlangParserCONST, 0)
}

func (s *StatementContext) Binding() IBindingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingContext)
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

func (s *StatementContext) RETURN() antlr.TerminalNode {
	return s.GetToken(OlangParserRETURN, 0)
}

func (s *StatementContext) AllIF() []antlr.TerminalNode {
	return s.GetTokens(OlangParserIF)
}

func (s *StatementContext) IF(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserIF, i)
}

func (s *StatementContext) AllBlock() []IBlockContext {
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

func (s *StatementContext) Block(i int) IBlockContext {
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

func (s *StatementContext) AllELSE() []antlr.TerminalNode {
	return s.GetTokens(OlangParserELSE)
}

func (s *StatementContext) ELSE(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserELSE, i)
}

func (s *StatementContext) FOR() antlr.TerminalNode {
	return s.GetToken(OlangParserFOR, 0)
}

func (s *StatementContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(OlangParserLPAREN, 0)
}

func (s *StatementContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(OlangParserRPAREN, 0)
}

func (s *StatementContext) AllAction_() []IActionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IActionContext); ok {
			len++
		}
	}

	tst := make([]IActionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IActionContext); ok {
			tst[i] = t.(IActionContext)
			i++
		}
	}

	return tst
}

func (s *StatementContext) Action_(i int) IActionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionContext); ok {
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

	return t.(IActionContext)
}

func (s *StatementContext) IN() antlr.TerminalNode {
	return s.GetToken(OlangParserIN, 0)
}

func (s *StatementContext) RANGE() antlr.TerminalNode {
	return s.GetToken(OlangParserRANGE, 0)
}

func (s *StatementContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(OlangParserNAME)
}

func (s *StatementContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserNAME, i)
}

func (s *StatementContext) DOT() antlr.TerminalNode {
	return s.GetToken(OlangParserDOT, 0)
}

func (s *StatementContext) MUT() antlr.TerminalNode {
	return s.GetToken(OlangParserMUT, 0)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, OlangParserRULE_statement)
	var _la int

	var _alt int

	p.SetState(212)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 24, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(147)
			_la = p.GetTokenStream().LA(1)

			if !(_la == OlangParserCONST || _la == OlangParserVARIABLE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(148)

			var _x = p.Binding()

			localctx.(*StatementContext).declared = _x
		}
		{
			p.SetState(149)
			p.Match(OlangParserBECOMES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(150)

			var _x = p.expr(0)

			localctx.(*StatementContext).value = _x
		}
		{
			p.SetState(151)
			p.Match(OlangParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(153)
			p.Match(OlangParserRETURN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(155)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9223371964911837168) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&131) != 0) {
			{
				p.SetState(154)

				var _x = p.expr(0)

				localctx.(*StatementContext).value = _x
			}

		}
		{
			p.SetState(157)
			p.Match(OlangParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(158)
			p.Match(OlangParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(159)

			var _x = p.expr(0)

			localctx.(*StatementContext)._expr = _x
		}
		localctx.(*StatementContext).conditions = append(localctx.(*StatementContext).conditions, localctx.(*StatementContext)._expr)
		{
			p.SetState(160)

			var _x = p.Block()

			localctx.(*StatementContext)._block = _x
		}
		localctx.(*StatementContext).branches = append(localctx.(*StatementContext).branches, localctx.(*StatementContext)._block)
		p.SetState(168)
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
				{
					p.SetState(161)
					p.Match(OlangParserELSE)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(162)
					p.Match(OlangParserIF)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(163)

					var _x = p.expr(0)

					localctx.(*StatementContext)._expr = _x
				}
				localctx.(*StatementContext).conditions = append(localctx.(*StatementContext).conditions, localctx.(*StatementContext)._expr)
				{
					p.SetState(164)

					var _x = p.Block()

					localctx.(*StatementContext)._block = _x
				}
				localctx.(*StatementContext).branches = append(localctx.(*StatementContext).branches, localctx.(*StatementContext)._block)

			}
			p.SetState(170)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 19, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(173)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == OlangParserELSE {
			{
				p.SetState(171)
				p.Match(OlangParserELSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(172)

				var _x = p.Block()

				localctx.(*StatementContext).body = _x
			}

		}

	case 4:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(175)
			p.Match(OlangParserFOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(176)
			p.Match(OlangParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(183)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case OlangParserVARIABLE:
			{
				p.SetState(177)
				p.Match(OlangParserVARIABLE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(178)

				var _x = p.Binding()

				localctx.(*StatementContext).declared = _x
			}
			{
				p.SetState(179)
				p.Match(OlangParserBECOMES)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(180)

				var _x = p.expr(0)

				localctx.(*StatementContext).value = _x
			}

		case OlangParserFALSE, OlangParserTRUE, OlangParserLPAREN, OlangParserLBRACKET, OlangParserNOT, OlangParserINVERT, OlangParserSUB, OlangParserNAME, OlangParserNUMBER, OlangParserSTRING, OlangParserCHOOSE:
			{
				p.SetState(182)

				var _x = p.Action_()

				localctx.(*StatementContext).begin = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(185)
			p.Match(OlangParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(186)

			var _x = p.expr(0)

			localctx.(*StatementContext).limit = _x
		}
		{
			p.SetState(187)
			p.Match(OlangParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(188)

			var _x = p.Action_()

			localctx.(*StatementContext).step = _x
		}
		{
			p.SetState(189)
			p.Match(OlangParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(190)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case 5:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(192)
			p.Match(OlangParserFOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(193)

			var _m = p.Match(OlangParserNAME)

			localctx.(*StatementContext).first = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(196)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == OlangParserDOT {
			{
				p.SetState(194)
				p.Match(OlangParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(195)

				var _m = p.Match(OlangParserNAME)

				localctx.(*StatementContext).second = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(199)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == OlangParserMUT {
			{
				p.SetState(198)

				var _m = p.Match(OlangParserMUT)

				localctx.(*StatementContext).mutable = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(201)

			var _m = p.Match(OlangParserNAME)

			localctx.(*StatementContext).counter = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(202)
			p.Match(OlangParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(203)

			var _x = p.expr(0)

			localctx.(*StatementContext).value = _x
		}
		{
			p.SetState(204)
			p.Match(OlangParserRANGE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(205)

			var _x = p.expr(0)

			localctx.(*StatementContext).limit = _x
		}
		{
			p.SetState(206)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case 6:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(208)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case 7:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(209)

			var _x = p.Action_()

			localctx.(*StatementContext).step = _x
		}
		{
			p.SetState(210)
			p.Match(OlangParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case antlr.ATNInvalidAltNumber:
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

// IActionContext is an interface to support dynamic dispatch.
type IActionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetTarget returns the target rule contexts.
	GetTarget() IExprContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// SetTarget sets the target rule contexts.
	SetTarget(IExprContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	BECOMES() antlr.TerminalNode
	ADD_ASSIGN() antlr.TerminalNode
	SUB_ASSIGN() antlr.TerminalNode
	MUL_ASSIGN() antlr.TerminalNode
	DIV_ASSIGN() antlr.TerminalNode
	MOD_ASSIGN() antlr.TerminalNode
	AND_ASSIGN() antlr.TerminalNode
	OR_ASSIGN() antlr.TerminalNode
	XOR_ASSIGN() antlr.TerminalNode
	SHL_ASSIGN() antlr.TerminalNode
	SHR_ASSIGN() antlr.TerminalNode
	INCREMENT() antlr.TerminalNode
	DECREMENT() antlr.TerminalNode

	// IsActionContext differentiates from other interfaces.
	IsActionContext()
}

type ActionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	target IExprContext
	op     antlr.Token
	value  IExprContext
}

func NewEmptyActionContext() *ActionContext {
	var p = new(ActionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_action
	return p
}

func InitEmptyActionContext(p *ActionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_action
}

func (*ActionContext) IsActionContext() {}

func NewActionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActionContext {
	var p = new(ActionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_action

	return p
}

func (s *ActionContext) GetParser() antlr.Parser { return s.parser }

func (s *ActionContext) GetOp() antlr.Token { return s.op }

func (s *ActionContext) SetOp(v antlr.Token) { s.op = v }

func (s *ActionContext) GetTarget() IExprContext { return s.target }

func (s *ActionContext) GetValue() IExprContext { return s.value }

func (s *ActionContext) SetTarget(v IExprContext) { s.target = v }

func (s *ActionContext) SetValue(v IExprContext) { s.value = v }

func (s *ActionContext) AllExpr() []IExprContext {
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

func (s *ActionContext) Expr(i int) IExprContext {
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

func (s *ActionContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(OlangParserBECOMES, 0)
}

func (s *ActionContext) ADD_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserADD_ASSIGN, 0)
}

func (s *ActionContext) SUB_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserSUB_ASSIGN, 0)
}

func (s *ActionContext) MUL_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserMUL_ASSIGN, 0)
}

func (s *ActionContext) DIV_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserDIV_ASSIGN, 0)
}

func (s *ActionContext) MOD_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserMOD_ASSIGN, 0)
}

func (s *ActionContext) AND_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserAND_ASSIGN, 0)
}

func (s *ActionContext) OR_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserOR_ASSIGN, 0)
}

func (s *ActionContext) XOR_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserXOR_ASSIGN, 0)
}

func (s *ActionContext) SHL_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserSHL_ASSIGN, 0)
}

func (s *ActionContext) SHR_ASSIGN() antlr.TerminalNode {
	return s.GetToken(OlangParserSHR_ASSIGN, 0)
}

func (s *ActionContext) INCREMENT() antlr.TerminalNode {
	return s.GetToken(OlangParserINCREMENT, 0)
}

func (s *ActionContext) DECREMENT() antlr.TerminalNode {
	return s.GetToken(OlangParserDECREMENT, 0)
}

func (s *ActionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) Action_() (localctx IActionContext) {
	localctx = NewActionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, OlangParserRULE_action)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(214)

		var _x = p.expr(0)

		localctx.(*ActionContext).target = _x
	}
	p.SetState(218)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case OlangParserBECOMES, OlangParserMUL_ASSIGN, OlangParserDIV_ASSIGN, OlangParserMOD_ASSIGN, OlangParserADD_ASSIGN, OlangParserSUB_ASSIGN, OlangParserSHL_ASSIGN, OlangParserSHR_ASSIGN, OlangParserAND_ASSIGN, OlangParserXOR_ASSIGN, OlangParserOR_ASSIGN:
		{
			p.SetState(215)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ActionContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2304717109306851328) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ActionContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(216)

			var _x = p.expr(0)

			localctx.(*ActionContext).value = _x
		}

	case OlangParserINCREMENT, OlangParserDECREMENT:
		{
			p.SetState(217)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ActionContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == OlangParserINCREMENT || _la == OlangParserDECREMENT) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ActionContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case OlangParserRPAREN, OlangParserSEMICOLON:

	default:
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

	// GetChosen returns the chosen rule contexts.
	GetChosen() IChoiceContext

	// GetMiddle returns the middle rule contexts.
	GetMiddle() IExprContext

	// GetValues returns the values rule contexts.
	GetValues() IMemberValuesContext

	// SetLeft sets the left rule contexts.
	SetLeft(IExprContext)

	// SetList sets the list rule contexts.
	SetList(IExprsContext)

	// SetRight sets the right rule contexts.
	SetRight(IExprContext)

	// SetChosen sets the chosen rule contexts.
	SetChosen(IChoiceContext)

	// SetMiddle sets the middle rule contexts.
	SetMiddle(IExprContext)

	// SetValues sets the values rule contexts.
	SetValues(IMemberValuesContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	STRING() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Exprs() IExprsContext
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	Choice() IChoiceContext
	NOT() antlr.TerminalNode
	SUB() antlr.TerminalNode
	INVERT() antlr.TerminalNode
	MUL() antlr.TerminalNode
	DIV() antlr.TerminalNode
	MOD() antlr.TerminalNode
	ADD() antlr.TerminalNode
	SHL() antlr.TerminalNode
	SHR() antlr.TerminalNode
	AND() antlr.TerminalNode
	XOR() antlr.TerminalNode
	OR() antlr.TerminalNode
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	LT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GT() antlr.TerminalNode
	GE() antlr.TerminalNode
	LOR() antlr.TerminalNode
	LAND() antlr.TerminalNode
	COLON() antlr.TerminalNode
	QUESTION() antlr.TerminalNode
	RANGE() antlr.TerminalNode
	DOT() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	MEMBERS() antlr.TerminalNode
	MemberValues() IMemberValuesContext

	// IsExprContext differentiates from other interfaces.
	IsExprContext()
}

type ExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	left   IExprContext
	list   IExprsContext
	right  IExprContext
	chosen IChoiceContext
	op     antlr.Token
	middle IExprContext
	values IMemberValuesContext
}

func NewEmptyExprContext() *ExprContext {
	var p = new(ExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) GetOp() antlr.Token { return s.op }

func (s *ExprContext) SetOp(v antlr.Token) { s.op = v }

func (s *ExprContext) GetLeft() IExprContext { return s.left }

func (s *ExprContext) GetList() IExprsContext { return s.list }

func (s *ExprContext) GetRight() IExprContext { return s.right }

func (s *ExprContext) GetChosen() IChoiceContext { return s.chosen }

func (s *ExprContext) GetMiddle() IExprContext { return s.middle }

func (s *ExprContext) GetValues() IMemberValuesContext { return s.values }

func (s *ExprContext) SetLeft(v IExprContext) { s.left = v }

func (s *ExprContext) SetList(v IExprsContext) { s.list = v }

func (s *ExprContext) SetRight(v IExprContext) { s.right = v }

func (s *ExprContext) SetChosen(v IChoiceContext) { s.chosen = v }

func (s *ExprContext) SetMiddle(v IExprContext) { s.middle = v }

func (s *ExprContext) SetValues(v IMemberValuesContext) { s.values = v }

func (s *ExprContext) NAME() antlr.TerminalNode {
	return s.GetToken(OlangParserNAME, 0)
}

func (s *ExprContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(OlangParserNUMBER, 0)
}

func (s *ExprContext) STRING() antlr.TerminalNode {
	return s.GetToken(OlangParserSTRING, 0)
}

func (s *ExprContext) TRUE() antlr.TerminalNode {
	return s.GetToken(OlangParserTRUE, 0)
}

func (s *ExprContext) FALSE() antlr.TerminalNode {
	return s.GetToken(OlangParserFALSE, 0)
}

func (s *ExprContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(OlangParserLPAREN, 0)
}

func (s *ExprContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(OlangParserRPAREN, 0)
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

func (s *ExprContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(OlangParserLBRACKET, 0)
}

func (s *ExprContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(OlangParserRBRACKET, 0)
}

func (s *ExprContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(OlangParserSEMICOLON, 0)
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

func (s *ExprContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *ExprContext) NOT() antlr.TerminalNode {
	return s.GetToken(OlangParserNOT, 0)
}

func (s *ExprContext) SUB() antlr.TerminalNode {
	return s.GetToken(OlangParserSUB, 0)
}

func (s *ExprContext) INVERT() antlr.TerminalNode {
	return s.GetToken(OlangParserINVERT, 0)
}

func (s *ExprContext) MUL() antlr.TerminalNode {
	return s.GetToken(OlangParserMUL, 0)
}

func (s *ExprContext) DIV() antlr.TerminalNode {
	return s.GetToken(OlangParserDIV, 0)
}

func (s *ExprContext) MOD() antlr.TerminalNode {
	return s.GetToken(OlangParserMOD, 0)
}

func (s *ExprContext) ADD() antlr.TerminalNode {
	return s.GetToken(OlangParserADD, 0)
}

func (s *ExprContext) SHL() antlr.TerminalNode {
	return s.GetToken(OlangParserSHL, 0)
}

func (s *ExprContext) SHR() antlr.TerminalNode {
	return s.GetToken(OlangParserSHR, 0)
}

func (s *ExprContext) AND() antlr.TerminalNode {
	return s.GetToken(OlangParserAND, 0)
}

func (s *ExprContext) XOR() antlr.TerminalNode {
	return s.GetToken(OlangParserXOR, 0)
}

func (s *ExprContext) OR() antlr.TerminalNode {
	return s.GetToken(OlangParserOR, 0)
}

func (s *ExprContext) EQ() antlr.TerminalNode {
	return s.GetToken(OlangParserEQ, 0)
}

func (s *ExprContext) NE() antlr.TerminalNode {
	return s.GetToken(OlangParserNE, 0)
}

func (s *ExprContext) LT() antlr.TerminalNode {
	return s.GetToken(OlangParserLT, 0)
}

func (s *ExprContext) LE() antlr.TerminalNode {
	return s.GetToken(OlangParserLE, 0)
}

func (s *ExprContext) GT() antlr.TerminalNode {
	return s.GetToken(OlangParserGT, 0)
}

func (s *ExprContext) GE() antlr.TerminalNode {
	return s.GetToken(OlangParserGE, 0)
}

func (s *ExprContext) LOR() antlr.TerminalNode {
	return s.GetToken(OlangParserLOR, 0)
}

func (s *ExprContext) LAND() antlr.TerminalNode {
	return s.GetToken(OlangParserLAND, 0)
}

func (s *ExprContext) COLON() antlr.TerminalNode {
	return s.GetToken(OlangParserCOLON, 0)
}

func (s *ExprContext) QUESTION() antlr.TerminalNode {
	return s.GetToken(OlangParserQUESTION, 0)
}

func (s *ExprContext) RANGE() antlr.TerminalNode {
	return s.GetToken(OlangParserRANGE, 0)
}

func (s *ExprContext) DOT() antlr.TerminalNode {
	return s.GetToken(OlangParserDOT, 0)
}

func (s *ExprContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(OlangParserRBRACE, 0)
}

func (s *ExprContext) MEMBERS() antlr.TerminalNode {
	return s.GetToken(OlangParserMEMBERS, 0)
}

func (s *ExprContext) MemberValues() IMemberValuesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMemberValuesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMemberValuesContext)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) Expr() (localctx IExprContext) {
	return p.expr(0)
}

func (p *OlangParser) expr(_p int) (localctx IExprContext) {
	var _parentctx antlr.ParserRuleContext = p.GetParserRuleContext()

	_parentState := p.GetState()
	localctx = NewExprContext(p, p.GetParserRuleContext(), _parentState)
	var _prevctx IExprContext = localctx
	var _ antlr.ParserRuleContext = _prevctx // TODO: To prevent unused variable warning.
	_startState := 18
	p.EnterRecursionRule(localctx, 18, OlangParserRULE_expr, _p)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(238)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case OlangParserFALSE, OlangParserTRUE, OlangParserNAME, OlangParserNUMBER, OlangParserSTRING:
		{
			p.SetState(221)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-4)) & ^0x3f) == 0 && ((int64(1)<<(_la-4))&4035225266123964929) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case OlangParserLPAREN:
		{
			p.SetState(222)
			p.Match(OlangParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(223)

			var _x = p.Exprs()

			localctx.(*ExprContext).list = _x
		}
		{
			p.SetState(224)
			p.Match(OlangParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case OlangParserLBRACKET:
		{
			p.SetState(226)
			p.Match(OlangParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(232)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9223371964911837168) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&131) != 0) {
			{
				p.SetState(227)

				var _x = p.Exprs()

				localctx.(*ExprContext).list = _x
			}
			p.SetState(230)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == OlangParserSEMICOLON {
				{
					p.SetState(228)
					p.Match(OlangParserSEMICOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(229)

					var _x = p.expr(0)

					localctx.(*ExprContext).right = _x
				}

			}

		}
		{
			p.SetState(234)
			p.Match(OlangParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case OlangParserCHOOSE:
		{
			p.SetState(235)

			var _x = p.Choice()

			localctx.(*ExprContext).chosen = _x
		}

	case OlangParserNOT, OlangParserINVERT, OlangParserSUB:
		{
			p.SetState(236)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ExprContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&71940702208) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ExprContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(237)

			var _x = p.expr(11)

			localctx.(*ExprContext).right = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))
	p.SetState(298)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 32, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			if p.GetParseListeners() != nil {
				p.TriggerExitRuleEvent()
			}
			_prevctx = localctx
			p.SetState(296)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 31, p.GetParserRuleContext()) {
			case 1:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(240)

				if !(p.Precpred(p.GetParserRuleContext(), 10)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 10)", ""))
					goto errorExit
				}
				{
					p.SetState(241)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&30064771072) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(242)

					var _x = p.expr(11)

					localctx.(*ExprContext).right = _x
				}

			case 2:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(243)

				if !(p.Precpred(p.GetParserRuleContext(), 9)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 9)", ""))
					goto errorExit
				}
				{
					p.SetState(244)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == OlangParserADD || _la == OlangParserSUB) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(245)

					var _x = p.expr(10)

					localctx.(*ExprContext).right = _x
				}

			case 3:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(246)

				if !(p.Precpred(p.GetParserRuleContext(), 8)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 8)", ""))
					goto errorExit
				}
				{
					p.SetState(247)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !(_la == OlangParserSHL || _la == OlangParserSHR) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(248)

					var _x = p.expr(9)

					localctx.(*ExprContext).right = _x
				}

			case 4:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(249)

				if !(p.Precpred(p.GetParserRuleContext(), 7)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 7)", ""))
					goto errorExit
				}
				{
					p.SetState(250)

					var _m = p.Match(OlangParserAND)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(251)

					var _x = p.expr(8)

					localctx.(*ExprContext).right = _x
				}

			case 5:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(252)

				if !(p.Precpred(p.GetParserRuleContext(), 6)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 6)", ""))
					goto errorExit
				}
				{
					p.SetState(253)

					var _m = p.Match(OlangParserXOR)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(254)

					var _x = p.expr(7)

					localctx.(*ExprContext).right = _x
				}

			case 6:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(255)

				if !(p.Precpred(p.GetParserRuleContext(), 5)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 5)", ""))
					goto errorExit
				}
				{
					p.SetState(256)

					var _m = p.Match(OlangParserOR)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(257)

					var _x = p.expr(6)

					localctx.(*ExprContext).right = _x
				}

			case 7:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(258)

				if !(p.Precpred(p.GetParserRuleContext(), 4)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 4)", ""))
					goto errorExit
				}
				{
					p.SetState(259)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext).op = _lt

					_la = p.GetTokenStream().LA(1)

					if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&277076930199552) != 0) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext).op = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				{
					p.SetState(260)

					var _x = p.expr(5)

					localctx.(*ExprContext).right = _x
				}

			case 8:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(261)

				if !(p.Precpred(p.GetParserRuleContext(), 3)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 3)", ""))
					goto errorExit
				}
				{
					p.SetState(262)

					var _m = p.Match(OlangParserLOR)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(263)

					var _x = p.expr(4)

					localctx.(*ExprContext).right = _x
				}

			case 9:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(264)

				if !(p.Precpred(p.GetParserRuleContext(), 2)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 2)", ""))
					goto errorExit
				}
				{
					p.SetState(265)

					var _m = p.Match(OlangParserLAND)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(266)

					var _x = p.expr(3)

					localctx.(*ExprContext).right = _x
				}

			case 10:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(267)

				if !(p.Precpred(p.GetParserRuleContext(), 1)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 1)", ""))
					goto errorExit
				}
				{
					p.SetState(268)

					var _m = p.Match(OlangParserQUESTION)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(269)

					var _x = p.expr(0)

					localctx.(*ExprContext).middle = _x
				}
				{
					p.SetState(270)
					p.Match(OlangParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(271)

					var _x = p.expr(1)

					localctx.(*ExprContext).right = _x
				}

			case 11:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(273)

				if !(p.Precpred(p.GetParserRuleContext(), 15)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 15)", ""))
					goto errorExit
				}
				{
					p.SetState(274)

					var _m = p.Match(OlangParserLPAREN)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.SetState(276)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9223371964911837168) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&131) != 0) {
					{
						p.SetState(275)

						var _x = p.Exprs()

						localctx.(*ExprContext).list = _x
					}

				}
				{
					p.SetState(278)
					p.Match(OlangParserRPAREN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case 12:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(279)

				if !(p.Precpred(p.GetParserRuleContext(), 14)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 14)", ""))
					goto errorExit
				}
				{
					p.SetState(280)

					var _m = p.Match(OlangParserLBRACKET)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(281)

					var _x = p.expr(0)

					localctx.(*ExprContext).middle = _x
				}
				p.SetState(284)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == OlangParserRANGE {
					{
						p.SetState(282)
						p.Match(OlangParserRANGE)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(283)

						var _x = p.expr(0)

						localctx.(*ExprContext).right = _x
					}

				}
				{
					p.SetState(286)
					p.Match(OlangParserRBRACKET)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case 13:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(288)

				if !(p.Precpred(p.GetParserRuleContext(), 13)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 13)", ""))
					goto errorExit
				}
				{
					p.SetState(289)

					var _m = p.Match(OlangParserDOT)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(290)
					_la = p.GetTokenStream().LA(1)

					if !(_la == OlangParserNAME || _la == OlangParserNUMBER) {
						p.GetErrorHandler().RecoverInline(p)
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}

			case 14:
				localctx = NewExprContext(p, _parentctx, _parentState)
				localctx.(*ExprContext).left = _prevctx
				p.PushNewRecursionContext(localctx, _startState, OlangParserRULE_expr)
				p.SetState(291)

				if !(p.Precpred(p.GetParserRuleContext(), 12)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 12)", ""))
					goto errorExit
				}
				{
					p.SetState(292)

					var _m = p.Match(OlangParserMEMBERS)

					localctx.(*ExprContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(293)

					var _x = p.MemberValues()

					localctx.(*ExprContext).values = _x
				}
				{
					p.SetState(294)
					p.Match(OlangParserRBRACE)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case antlr.ATNInvalidAltNumber:
				goto errorExit
			}

		}
		p.SetState(300)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 32, p.GetParserRuleContext())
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

// IChoiceContext is an interface to support dynamic dispatch.
type IChoiceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetCondition returns the condition rule contexts.
	GetCondition() IExprContext

	// GetThen returns the then rule contexts.
	GetThen() IExprContext

	// GetOtherwise returns the otherwise rule contexts.
	GetOtherwise() IExprContext

	// GetChained returns the chained rule contexts.
	GetChained() IChoiceContext

	// SetCondition sets the condition rule contexts.
	SetCondition(IExprContext)

	// SetThen sets the then rule contexts.
	SetThen(IExprContext)

	// SetOtherwise sets the otherwise rule contexts.
	SetOtherwise(IExprContext)

	// SetChained sets the chained rule contexts.
	SetChained(IChoiceContext)

	// Getter signatures
	CHOOSE() antlr.TerminalNode
	AllLBRACE() []antlr.TerminalNode
	LBRACE(i int) antlr.TerminalNode
	AllRBRACE() []antlr.TerminalNode
	RBRACE(i int) antlr.TerminalNode
	ELSE() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	Choice() IChoiceContext

	// IsChoiceContext differentiates from other interfaces.
	IsChoiceContext()
}

type ChoiceContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	condition IExprContext
	then      IExprContext
	otherwise IExprContext
	chained   IChoiceContext
}

func NewEmptyChoiceContext() *ChoiceContext {
	var p = new(ChoiceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_choice
	return p
}

func InitEmptyChoiceContext(p *ChoiceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_choice
}

func (*ChoiceContext) IsChoiceContext() {}

func NewChoiceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChoiceContext {
	var p = new(ChoiceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_choice

	return p
}

func (s *ChoiceContext) GetParser() antlr.Parser { return s.parser }

func (s *ChoiceContext) GetCondition() IExprContext { return s.condition }

func (s *ChoiceContext) GetThen() IExprContext { return s.then }

func (s *ChoiceContext) GetOtherwise() IExprContext { return s.otherwise }

func (s *ChoiceContext) GetChained() IChoiceContext { return s.chained }

func (s *ChoiceContext) SetCondition(v IExprContext) { s.condition = v }

func (s *ChoiceContext) SetThen(v IExprContext) { s.then = v }

func (s *ChoiceContext) SetOtherwise(v IExprContext) { s.otherwise = v }

func (s *ChoiceContext) SetChained(v IChoiceContext) { s.chained = v }

func (s *ChoiceContext) CHOOSE() antlr.TerminalNode {
	return s.GetToken(OlangParserCHOOSE, 0)
}

func (s *ChoiceContext) AllLBRACE() []antlr.TerminalNode {
	return s.GetTokens(OlangParserLBRACE)
}

func (s *ChoiceContext) LBRACE(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserLBRACE, i)
}

func (s *ChoiceContext) AllRBRACE() []antlr.TerminalNode {
	return s.GetTokens(OlangParserRBRACE)
}

func (s *ChoiceContext) RBRACE(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserRBRACE, i)
}

func (s *ChoiceContext) ELSE() antlr.TerminalNode {
	return s.GetToken(OlangParserELSE, 0)
}

func (s *ChoiceContext) AllExpr() []IExprContext {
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

func (s *ChoiceContext) Expr(i int) IExprContext {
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

func (s *ChoiceContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *ChoiceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) Choice() (localctx IChoiceContext) {
	localctx = NewChoiceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, OlangParserRULE_choice)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(301)
		p.Match(OlangParserCHOOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(302)

		var _x = p.expr(0)

		localctx.(*ChoiceContext).condition = _x
	}
	{
		p.SetState(303)
		p.Match(OlangParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(304)

		var _x = p.expr(0)

		localctx.(*ChoiceContext).then = _x
	}
	{
		p.SetState(305)
		p.Match(OlangParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(306)
		p.Match(OlangParserELSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(312)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case OlangParserLBRACE:
		{
			p.SetState(307)
			p.Match(OlangParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(308)

			var _x = p.expr(0)

			localctx.(*ChoiceContext).otherwise = _x
		}
		{
			p.SetState(309)
			p.Match(OlangParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case OlangParserCHOOSE:
		{
			p.SetState(311)

			var _x = p.Choice()

			localctx.(*ChoiceContext).chained = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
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
	p.RuleIndex = OlangParserRULE_exprs
	return p
}

func InitEmptyExprsContext(p *ExprsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_exprs
}

func (*ExprsContext) IsExprsContext() {}

func NewExprsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprsContext {
	var p = new(ExprsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_exprs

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
	return s.GetTokens(OlangParserCOMMA)
}

func (s *ExprsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserCOMMA, i)
}

func (s *ExprsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) Exprs() (localctx IExprsContext) {
	localctx = NewExprsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, OlangParserRULE_exprs)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(314)

		var _x = p.expr(0)

		localctx.(*ExprsContext)._expr = _x
	}
	localctx.(*ExprsContext).items = append(localctx.(*ExprsContext).items, localctx.(*ExprsContext)._expr)
	p.SetState(319)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 34, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(315)
				p.Match(OlangParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(316)

				var _x = p.expr(0)

				localctx.(*ExprsContext)._expr = _x
			}
			localctx.(*ExprsContext).items = append(localctx.(*ExprsContext).items, localctx.(*ExprsContext)._expr)

		}
		p.SetState(321)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 34, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(323)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == OlangParserCOMMA {
		{
			p.SetState(322)
			p.Match(OlangParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// IMemberValuesContext is an interface to support dynamic dispatch.
type IMemberValuesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// Get_expr returns the _expr rule contexts.
	Get_expr() IExprContext

	// Set_expr sets the _expr rule contexts.
	Set_expr(IExprContext)

	// GetItems returns the items rule context list.
	GetItems() []IExprContext

	// SetItems sets the items rule context list.
	SetItems([]IExprContext)

	// Getter signatures
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsMemberValuesContext differentiates from other interfaces.
	IsMemberValuesContext()
}

type MemberValuesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_NAME  antlr.Token
	names  []antlr.Token
	_expr  IExprContext
	items  []IExprContext
}

func NewEmptyMemberValuesContext() *MemberValuesContext {
	var p = new(MemberValuesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_memberValues
	return p
}

func InitEmptyMemberValuesContext(p *MemberValuesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = OlangParserRULE_memberValues
}

func (*MemberValuesContext) IsMemberValuesContext() {}

func NewMemberValuesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MemberValuesContext {
	var p = new(MemberValuesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = OlangParserRULE_memberValues

	return p
}

func (s *MemberValuesContext) GetParser() antlr.Parser { return s.parser }

func (s *MemberValuesContext) Get_NAME() antlr.Token { return s._NAME }

func (s *MemberValuesContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *MemberValuesContext) GetNames() []antlr.Token { return s.names }

func (s *MemberValuesContext) SetNames(v []antlr.Token) { s.names = v }

func (s *MemberValuesContext) Get_expr() IExprContext { return s._expr }

func (s *MemberValuesContext) Set_expr(v IExprContext) { s._expr = v }

func (s *MemberValuesContext) GetItems() []IExprContext { return s.items }

func (s *MemberValuesContext) SetItems(v []IExprContext) { s.items = v }

func (s *MemberValuesContext) AllCOLON() []antlr.TerminalNode {
	return s.GetTokens(OlangParserCOLON)
}

func (s *MemberValuesContext) COLON(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserCOLON, i)
}

func (s *MemberValuesContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(OlangParserNAME)
}

func (s *MemberValuesContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserNAME, i)
}

func (s *MemberValuesContext) AllExpr() []IExprContext {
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

func (s *MemberValuesContext) Expr(i int) IExprContext {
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

func (s *MemberValuesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(OlangParserCOMMA)
}

func (s *MemberValuesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(OlangParserCOMMA, i)
}

func (s *MemberValuesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MemberValuesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *OlangParser) MemberValues() (localctx IMemberValuesContext) {
	localctx = NewMemberValuesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, OlangParserRULE_memberValues)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(325)

		var _m = p.Match(OlangParserNAME)

		localctx.(*MemberValuesContext)._NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*MemberValuesContext).names = append(localctx.(*MemberValuesContext).names, localctx.(*MemberValuesContext)._NAME)
	{
		p.SetState(326)
		p.Match(OlangParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(327)

		var _x = p.expr(0)

		localctx.(*MemberValuesContext)._expr = _x
	}
	localctx.(*MemberValuesContext).items = append(localctx.(*MemberValuesContext).items, localctx.(*MemberValuesContext)._expr)
	p.SetState(334)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 36, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(328)
				p.Match(OlangParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(329)

				var _m = p.Match(OlangParserNAME)

				localctx.(*MemberValuesContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*MemberValuesContext).names = append(localctx.(*MemberValuesContext).names, localctx.(*MemberValuesContext)._NAME)
			{
				p.SetState(330)
				p.Match(OlangParserCOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(331)

				var _x = p.expr(0)

				localctx.(*MemberValuesContext)._expr = _x
			}
			localctx.(*MemberValuesContext).items = append(localctx.(*MemberValuesContext).items, localctx.(*MemberValuesContext)._expr)

		}
		p.SetState(336)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 36, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(338)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == OlangParserCOMMA {
		{
			p.SetState(337)
			p.Match(OlangParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

func (p *OlangParser) Sempred(localctx antlr.RuleContext, ruleIndex, predIndex int) bool {
	switch ruleIndex {
	case 9:
		var t *ExprContext = nil
		if localctx != nil {
			t = localctx.(*ExprContext)
		}
		return p.Expr_Sempred(t, predIndex)

	default:
		panic("No predicate with index: " + fmt.Sprint(ruleIndex))
	}
}

func (p *OlangParser) Expr_Sempred(localctx antlr.RuleContext, predIndex int) bool {
	switch predIndex {
	case 0:
		return p.Precpred(p.GetParserRuleContext(), 10)

	case 1:
		return p.Precpred(p.GetParserRuleContext(), 9)

	case 2:
		return p.Precpred(p.GetParserRuleContext(), 8)

	case 3:
		return p.Precpred(p.GetParserRuleContext(), 7)

	case 4:
		return p.Precpred(p.GetParserRuleContext(), 6)

	case 5:
		return p.Precpred(p.GetParserRuleContext(), 5)

	case 6:
		return p.Precpred(p.GetParserRuleContext(), 4)

	case 7:
		return p.Precpred(p.GetParserRuleContext(), 3)

	case 8:
		return p.Precpred(p.GetParserRuleContext(), 2)

	case 9:
		return p.Precpred(p.GetParserRuleContext(), 1)

	case 10:
		return p.Precpred(p.GetParserRuleContext(), 15)

	case 11:
		return p.Precpred(p.GetParserRuleContext(), 14)

	case 12:
		return p.Precpred(p.GetParserRuleContext(), 13)

	case 13:
		return p.Precpred(p.GetParserRuleContext(), 12)

	default:
		panic("No predicate with index: " + fmt.Sprint(predIndex))
	}
}
