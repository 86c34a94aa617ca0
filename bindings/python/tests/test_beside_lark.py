"""Four languages, written plainly here and for Lark, give the same trees with the same offsets."""

import re
from dataclasses import dataclass

import lark
import pytest

from conftest import EXAMPLES, parser_for
from intarsia import RejectedError, Tree

# A node's name, where it begins and ends, and its children.
Shape = tuple[str, int, int, list["Shape"]]


@dataclass(frozen=True)
class Language:
    ours: str
    larks: str
    texts: list[str]
    mistakes: list[str]


QUERIES = Language(
    (EXAMPLES / "query.cfg").read_text(),
    r"""
%import common (WS, SQL_COMMENT, C_COMMENT, CNAME)
%ignore WS
%ignore SQL_COMMENT
%ignore C_COMMENT
query: "select"i columns "from"i table join* where? order? ("limit"i NUMBER)?
columns: "*" | column ("," column)*
column: _value ("as"i NAME)?
table: NAME NAME?
join: "left"i? "join"i table "on"i either
where: "where"i either
order: "order"i "by"i field ("asc"i | "desc"i)?
either: both ("or"i both)*
both: test ("and"i test)*
test: "not"i test | "(" either ")" | _value ("=" | "<>" | "<" | "<=" | ">" | ">=") _value
_value: field | call | NUMBER | STRING
call: NAME "(" ("*" | _value) ")"
field: NAME ("." NAME)?
NAME: CNAME
NUMBER: /-?\d+(\.\d+)?/
STRING: /'([^']|'')*'/
""",
    [
        *(EXAMPLES / "query.txt").read_text().splitlines(),
        "-- head\r\nselect a /* one */, /* two\n */ b\r\nfrom t --1\r\nwhere a>=-1 -- tail",
        "select selected, order_id from fromage left join b on not not a.x=b.x limit 1",
    ],
    ["select from", "select a from t where a = 'b' c'", "select a -- from t", "select /* a from t"],
)

SETTINGS = Language(
    r"""
%ebnf
%split tokens
%keep-newlines
%skip /[;#].*/
File    -> /\n/* Section*
Section -> '[' Title ']' /\n/+ Entry*
Entry   -> Key '=' Value? /\n/+
Title   -> /[\w .]+/
Key     -> /[\w.-]+/
Value   -> /[^;#\n]*[^;#\s]/
""",
    r"""
%ignore /[ \t]+/
%ignore /[;#].*/
file: "\n"* section*
section: "[" TITLE "]" "\n"+ entry*
entry: KEY "=" VALUE? "\n"+
TITLE: /\w[\w .]*/
KEY: /[\w.-]+/
VALUE: /[^;#\s]([^;#\n]*[^;#\s])?/
""",
    [
        "; settings\n\n[mail server]\nhost = mx.example.org  # the first\nport=25\n\n[empty]\n",
        "[a.b]\nlog-level =\n  # nothing\npath = C:\\Program Files\\x = y\nnäme = Zoë's [2]\n",
    ],
    ["a = 1\n", "[a]\nb\n= 1\n", "[a] b = 1\n"],
)

LOG = Language(
    r"""
%ebnf
%split tokens
%keep-newlines
Log     -> (Line /\n+/)+
Line    -> Time Level Source ':' Pair* Message?
Time    -> /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z/
Level   -> 'INFO' | 'WARN' | 'ERROR'
Source  -> Word ('[' Number ']')?
Pair    -> Word '=' (Number | Word | Quoted)
Message -> '-' Rest
Word    -> /[a-z][\w.]*/
Number  -> /-?\d+(\.\d+)?/
Quoted  -> /".*?"/
Rest    -> /.+/
""",
    r"""
%ignore " "
log: (line /\n+/)+
line: TIME level source ":" pair* message?
level: "INFO" | "WARN" | "ERROR"
source: WORD ("[" NUMBER "]")?
pair: WORD "=" (NUMBER | WORD | QUOTED)
message: "-" REST
TIME: /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z/
WORD: /[a-z][\w.]*/
NUMBER: /-?\d+(\.\d+)?/
QUOTED: /".*?"/
REST: /\S.*/
""",
    [
        '2031-05-06T07:08:09Z INFO web.api[41]: path="/a b" agent="x" ms=21.5 - served, 2 left\n'
        "2031-05-06T07:08:09.250Z WARN disk: temp=-18 state=cold_1\n"
        "2031-05-06T07:08:10Z ERROR db: - INFO isn't 中文: a=1\n"
    ],
    ['2031-05-06T07:08:09Z INFO a: b="c" oops "d"\n', "2031-05-06T07:08:09Z INFO\na:\n"],
)

PROGRAMS = Language(
    r"""
%ebnf
%split tokens
%skip /\/\/.*/ /\/\*(?s:.*?)\*\//
Program    -> _statement*
_statement -> Function | Let | Assign | If | While | Return | Call ';'
Function   -> 'fn' Name '(' (Name (',' Name)*)? ')' Block
Let        -> 'let' Name '=' Test ';'
Assign     -> Name '=' Test ';'
If         -> 'if' Test Block ('else' (If | Block))?
While      -> 'while' Test Block
Return     -> 'return' Test? ';'
Block      -> '{' _statement* '}'
Test       -> Sum (('==' | '<' | '<=') Sum)?
Sum        -> Product (('+' | '-') Product)*
Product    -> _factor (('*' | '/') _factor)*
_factor    -> Number | String | Name | Call | Minus | '(' Test ')'
Minus      -> '-' _factor
Call       -> Name '(' (Test (',' Test)*)? ')'
Name       -> /[A-Za-z_]\w*/
Number     -> /\d+(\.\d+)?/
String     -> /"([^"\\]|\\.)*"/
""",
    r"""
%import common (WS, CPP_COMMENT, C_COMMENT)
%ignore WS
%ignore CPP_COMMENT
%ignore C_COMMENT
program: _statement*
_statement: function | let | assign | if | while | return | call ";"
function: "fn" NAME "(" (NAME ("," NAME)*)? ")" block
let: "let" NAME "=" test ";"
assign: NAME "=" test ";"
if: "if" test block ("else" (if | block))?
while: "while" test block
return: "return" test? ";"
block: "{" _statement* "}"
test: sum (("==" | "<" | "<=") sum)?
sum: product (("+" | "-") product)*
product: _factor (("*" | "/") _factor)*
_factor: NUMBER | STRING | NAME | call | minus | "(" test ")"
minus: "-" _factor
call: NAME "(" (test ("," test)*)? ")"
NAME: /[A-Za-z_]\w*/
NUMBER: /\d+(\.\d+)?/
STRING: /"([^"\\]|\\.)*"/
""",
    [
        """// Euclid
        fn gcd(a, b) { /* not a / b */
          while 0 < b { let rest = a - a/b*b; a = b; b = rest; } // done
          return (a);
        }
        let letter = -gcd(12, 1.5) - -2; iffy = return1;
        if letter <= 3 { print("// \\" /* no comment */"); } else if x==y {} else { return; }
        """,
        "f(); /**/ g(1/2 /* a */ / /* b */ 3); // no line end",
    ],
    ["let x = 1 // ;", "letx = 1 2;", "f(); /* a */ b */", "x = 1 < = 2;"],
)

LANGUAGES = {"queries": QUERIES, "settings": SETTINGS, "log": LOG, "programs": PROGRAMS}
for_each_language = pytest.mark.parametrize("language", LANGUAGES.values(), ids=list(LANGUAGES))


def lark_for(language: Language) -> lark.Lark:
    start = re.findall(r"^(\w+):", language.larks, re.MULTILINE)[0]
    return lark.Lark(language.larks, start=start, parser="lalr", keep_all_tokens=True)


def our_shape(node: Tree) -> Shape:
    return (node.name or "").lower(), *node.span, [our_shape(child) for child in node.children]


def larks_shape(node: "lark.Tree[lark.Token] | lark.Token", named: list[str]) -> Shape:
    """A terminal that has a name in Lark's grammar is a rule with one leaf in ours."""
    if isinstance(node, lark.Token):
        assert node.start_pos is not None
        begin, end = node.start_pos, node.start_pos + len(node)
        leaf: Shape = ("", begin, end, [])
        return (node.type.lower(), begin, end, [leaf]) if node.type in named else leaf
    children = [larks_shape(child, named) for child in node.children]
    return str(node.data), children[0][1], children[-1][2], children


@for_each_language
def test_the_trees_are_equal(language: Language) -> None:
    ours, larks = parser_for(language.ours), lark_for(language)
    named = re.findall(r"^([A-Z]+):", language.larks, re.MULTILINE)
    for text in language.texts:
        assert our_shape(ours.tree(text)) == larks_shape(larks.parse(text), named)


@for_each_language
def test_both_reject_a_mistake(language: Language) -> None:
    ours, larks = parser_for(language.ours), lark_for(language)
    for text in language.mistakes:
        with pytest.raises(RejectedError):
            ours.tree(text)
        with pytest.raises(lark.UnexpectedInput):
            larks.parse(text)


def test_the_query_language_is_no_longer_than_under_lark() -> None:
    ours, larks = QUERIES.ours.strip(), QUERIES.larks.strip()
    assert ours.count("\n") <= larks.count("\n")
    assert len("".join(ours.split())) <= len("".join(larks.split()))
