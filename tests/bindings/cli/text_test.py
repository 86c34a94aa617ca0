"""Raw text: how it is cut, what terminals match, and where a rejection points."""

import functools
import random
import re
import unittest

from harness import ENGLISH, TIMER, ProgramTest, named, nodes

EBNF_TEXT = "%ebnf\n%split text\n"
EBNF_TOKENS = "%ebnf\n%split tokens\n"
EBNF_RAW = "%ebnf\n%split raw\n"


class TextTest(ProgramTest):
    def parse(self, grammar, sentences, *options):
        given = [word for sentence in sentences for word in ("-s", sentence)]
        return self.intarsia("parse", self.write("g.cfg", grammar), *given, *options)

    def verdicts(self, grammar, *sentences):
        return [
            line == "accepted"
            for line in self.parse(grammar, sentences, "--format", "verdict").lines
        ]


class Skipping(TextTest):
    def test_flags_add_to_the_file(self):
        flags = ["--split", "tokens", "--keep-newlines", "--skip", "you know", "--skip", "/#.*/"]
        sentences = ["um a you know b # c", "a c b"]
        run = self.parse("%skip 'um'\nS -> 'a' 'b'", sentences, "--format", "verdict", *flags)
        self.assertEqual(run.lines, ["accepted", "rejected"])
        report = self.intarsia("check", self.write("g.cfg", "S -> 'a' 'b'"), *flags)
        self.assertIn("settings:  split tokens, keep newlines, skip 'you know' /#.*/", report.lines)
        self.assertIn("warnings:  0", report.lines)

    def test_the_empty_sentence_is_an_empty_line(self):
        grammar = self.write("g.cfg", "%ebnf\n%split tokens\nS -> 'ε'?")
        self.assertEqual(self.intarsia("generate", grammar).lines, ["", "ε"])


class Pieces(TextTest):
    def test_text_is_cut_by_kind_of_character(self):
        family = "👩\u200d👩\u200d👧"
        for text, pieces in [
            ("It's 3.5km...", ["It", "'", "s", "3", ".", "5", "km", ".", ".", "."]),
            ("नमस्ते दुनिया१२", ["नमस्ते", "दुनिया", "१२"]),
            ("東京へ行くabc", ["東", "京", "へ", "行", "く", "abc"]),
            ("กินข้าว", ["กิ", "น", "ข้", "า", "ว"]),
            ("안녕 하세요!", ["안녕", "하세요", "!"]),
            ("می\u200cخواهم ۱۲", ["می\u200cخواهم", "۱۲"]),
            (f"a{family}e\u0301e", ["a", family, "e\u0301e"]),
        ]:
            with self.subTest(text):
                (tree,) = self.parse(EBNF_TEXT + "S -> .*", [text], "--format", "tree-json").json
                self.assertEqual([leaf["text"] for leaf in tree["children"]], pieces)
                for node in nodes(tree):
                    self.assertEqual(
                        text.encode()[node["begin"] : node["end"]].decode(), node["text"]
                    )

    def test_folding_may_change_the_length(self):
        grammar = (
            "%split text\n%ignore-case\nS -> A B C\nA -> 'straße'\nB -> 'ΟΔΌΣ'\nC -> 'fin café'"
        )
        (tree,) = self.parse(
            grammar, ["STRASSE οδο\u0301ς ﬁn \t CAFE\u0301"], "--format", "tree-json"
        ).json
        self.assertEqual(
            named(tree), [("A", "STRASSE"), ("B", "οδο\u0301ς"), ("C", "ﬁn \t CAFE\u0301")]
        )
        self.assertEqual(
            self.verdicts(EBNF_RAW + "S -> 'strasse'i", "STRAßE", "strase"), [True, False]
        )

    def test_white_space_counts_inside_a_terminal_only(self):
        grammar = "%split text\nS -> 'a.b' | 'c .' | 'd' '.' | \"it's\""
        sentences = ("a.b", "a . b", "c   .", "c.", "d.", "d .", "it’s")
        self.assertEqual(
            self.verdicts(grammar, *sentences), [True, False, True, False, True, True, True]
        )

    def test_a_long_run_of_marks_is_put_in_order(self):
        grammar = "S -> 'a" + "\u0323" * 10_000 + "\u0301" * 10_000 + "'"
        self.assertEqual(self.verdicts(grammar, "a" + "\u0301\u0323" * 10_000), [True])

    def test_a_lone_epsilon_in_a_message_is_a_word(self):
        self.assertEqual(self.parse("S -> 'ε'", ['{"text": "ε"}'], "--input", "json").status, 0)

    def test_raw_text_is_not_normalized(self):
        self.assertEqual(
            self.verdicts(EBNF_RAW + "S -> 'é' | 'ε'", "é", "e\u0301", " é", "ε"),
            [True, False, False, True],
        )

    def test_a_whole_file_keeps_its_line_ends(self):
        grammar = self.write("g.cfg", EBNF_RAW + r"S -> ('a' /\r\n/)*")
        for contents, status in [
            (b"a\r\na\r\n", 0),
            (b"", 0),
            ("a\r\n".encode("utf-16"), 0),
            ("a\r\n".encode("utf-8-sig"), 0),
            (b"a\na\n", 1),
            (b"a\r\n\xff", 2),
        ]:
            with self.subTest(contents):
                run = self.intarsia("parse", grammar, "--input", "whole", given=contents)
                self.assertEqual(run.status, status, run.err)
        self.assertIn("<stdin>:2:1: error", run.err)


class Patterns(TextTest):
    def test_a_costly_pattern_is_stopped_in_the_middle_of_a_match(self):
        """Nothing ends before the text does, and each letter leads to a new and large state."""
        text = "".join(random.Random(16).choices("ab", k=120_000))
        grammar = EBNF_RAW + "S -> /.*a.{30000}x/"
        run = self.parse(grammar, [text], "--format", "verdict", "--timeout", 0.1)
        self.assertEqual(run.lines, ["undecided"])

    def test_a_pattern_sees_composed_accents_and_is_matched_whole(self):
        grammar = r"%ebnf" + "\n" + r"S -> /^\w+é$|^x$/"
        self.assertEqual(
            self.verdicts(grammar, "cafe\u0301", "cafés", "x", "xx"), [True, False, True, False]
        )

    def test_a_word_has_its_marks_and_joiners(self):
        for pattern, verdict in (
            (r"/\w+/", True),
            (r"/[-\w]+/", True),
            (r"/.*\W.*/", False),
            (r"/.*[^\w].*/", False),
        ):
            self.assertEqual(
                self.verdicts(f"%ebnf\nS -> {pattern}", "बत्ती", "می\u200cخواهم"), [verdict] * 2
            )

    def test_a_lookahead_sees_past_the_stretch(self):
        for pattern, count in ((r"/[a-z]+/", "8"), (r"/[a-z]+(?![a-z])/", "1")):
            (result,) = self.parse(
                f"{EBNF_RAW}S -> {pattern}+", ["word"], "--format", "json", "--count"
            ).json
            self.assertEqual(result["derivation_count"], count)

    def test_anchors_at_the_ends_change_nothing_even_in_groups(self):
        for pattern in ("/(^a$|^b$)/", "/(?i:^a)/", "/(?x)^a|b # either/", r"/(?!c)^(?:a\z|b)$/"):
            with self.subTest(pattern):
                self.assertEqual(
                    self.verdicts(f"{EBNF_TEXT}S -> 'c' {pattern} 'c'", "c a c", "c c c"),
                    [True, False],
                )

    def test_a_lookahead_sees_the_same_text_with_or_without_accents(self):
        self.assertEqual(
            self.verdicts(EBNF_TEXT + r"S -> /[aé]/ /b(?=\s)/", "a b ", "é b ", "é b"),
            [True, True, False],
        )

    def test_nested_lookaheads_are_linear(self):
        grammar = EBNF_RAW + "S -> /(?:(?=(?:(?=a*b)a)*b)a)+b/"
        self.assertEqual(self.verdicts(grammar, "a" * 100_000 + "b", "a" * 100_000), [True, False])

    def test_a_lookahead_may_hold_many_words(self):
        words = "|".join(f"w{i}" for i in range(4000))
        grammar = "%ebnf\n" + rf"S -> /(?!(?:{words})$)\w+/"
        self.assertEqual(self.verdicts(grammar, "w4000", "w3999"), [True, False])

    def test_normalizing_leaves_the_ranges_of_a_class(self):
        grammar = "%ebnf\nS -> /[\uf900-\ufaff]/ /[\u8c48-\ufaff]/"
        self.assertEqual(self.verdicts(grammar, "\ufa0e 가", "가 가"), [True, False])

    def test_a_pattern_that_looks_around_cannot_be_empty(self):
        self.assert_error(
            self.parse(EBNF_RAW + "S -> /[a-z]*(?![a-z])/ 'b'", ["b"]), "g.cfg:3:", "at least one"
        )

    def test_what_would_backtrack_for_ever_does_not(self):
        self.assertEqual(
            self.verdicts("%ebnf\nS -> /(a+)+[a-z]{2,}b/", "a" * 50_000, "a" * 50_000 + "b"),
            [False, True],
        )

    def test_a_long_run_needs_little_memory(self):
        for grammar in (
            EBNF_RAW + "S -> (/[a-z]+/ ' ')* /[a-z]+/",
            EBNF_RAW + "S -> .+",
            EBNF_TEXT + "S -> /[a-z ]+/",
            EBNF_TEXT + "S -> 'a' .+",
        ):
            with self.subTest(grammar):
                text = "a " * 30_000 + "b" * 60_000
                run = self.parse(grammar, [text], "--format", "verdict", "--max-memory", 48)
                self.assertEqual(run.lines, ["accepted"])

    def test_readings_that_do_grow_quadratically_meet_the_limit(self):
        run = self.parse(
            EBNF_RAW + "S -> /a+(?!b)/+", ["a" * 5000], "--format", "verdict", "--max-memory", 8
        )
        self.assertEqual(run.lines, ["undecided"])

    def test_what_needs_backtracking_is_refused_with_its_place(self):
        for pattern in (r"/(a)\1/", r"/\((?R)?\)/", r"/a\Kb/", r"/a(*COMMIT)b/"):
            with self.subTest(pattern):
                self.assert_error(
                    self.parse(f"%ebnf\nS -> {pattern}", ["a"]), "g.cfg:2:", "pattern"
                )


# Each terminal as it is written, and as Python's own matcher takes it.
TERMINALS = {
    "'a'": "a",
    "'ab'": "ab",
    "'b'i": "[bB]",
    "'-'": "-",
    "/[ab]/": "[ab]",
    "/[^a]b/": "[^a]b",
    "/[a-]+/": "[a-]+",
    "/b(-b)?/": "b(-b)?",
    ".": None,
}
ROWS_OF_SETS = ["'a'", "'ab'", "'-'", "/[ab]/", "/[^a]b/", "."]


def count_parses(rules, text, extents):
    """By trying every division. No rule is empty or a unit rule, so each part is shorter."""

    @functools.cache
    def ways(body, begin, end):
        if len(body) > 1:
            return sum(
                ways(body[:1], begin, cut) * ways(body[1:], cut, end)
                for cut in range(begin + 1, end)
            )
        if body[0] in rules:
            return sum(ways(each, begin, end) for each in rules[body[0]])
        if body[0] == ".":
            return int(end == begin + 1)
        return int(
            bool(re.fullmatch(TERMINALS[body[0]], text[extents[begin][0] : extents[end - 1][1]]))
        )

    return ways(("S",), 0, len(extents))


class RandomGrammars(TextTest):
    def check(self, seed, split, piece, terminals):
        draw = random.Random(seed)
        symbols = [*terminals, "S", "A", "S", "A"]
        rules = {
            head: sorted(
                {(draw.choice(terminals),) for _ in range(2)}
                | {tuple(draw.choices(symbols, k=draw.randint(2, 3))) for _ in range(3)}
            )
            for head in "SA"
        }
        written = "".join(f"{head} -> {' '.join(body)}\n" for head in rules for body in rules[head])
        grammar = f"%ebnf\n%split {split}\n{written}"
        texts = [
            "".join(draw.choices("aaabbB- ", k=draw.randint(0, 6))) + draw.choice("ab")
            for _ in range(60)
        ]
        counts = [count_parses(rules, t, [m.span() for m in re.finditer(piece, t)]) for t in texts]
        with self.subTest(grammar):
            results = self.parse(grammar, texts, "--format", "json", "--count").json
            self.assertEqual([int(result["derivation_count"]) for result in results], counts)
            self.assertEqual(self.verdicts(grammar, *texts), [count > 0 for count in counts])
            # The one tree that the short cuts give is among all the trees.
            some = [text for i, text in enumerate(texts) if 0 < counts[i] < 200]
            for form in ("tree-json", "tree") if some else ():
                every = set(self.parse(grammar, some, "--format", form, "--derivations", 200).lines)
                self.assertLessEqual(set(self.parse(grammar, some, "--format", form).lines), every)
        return sum(count > 0 for count in counts)

    def test_counts_are_those_of_every_division(self):
        for split, piece, terminals in [
            ("text", r"[a-zA-Z]+|\S", list(TERMINALS)),
            ("raw", ".", list(TERMINALS)),
            ("raw", ".", ROWS_OF_SETS),
        ]:
            self.assertGreater(
                sum(self.check(seed, split, piece, terminals) for seed in range(8)), 30
            )


class Rejections(TextTest):
    def test_it_points_into_the_users_text_and_expects_what_the_user_wrote(self):
        run = self.intarsia("parse", TIMER, given="Call Bo at 5\n\nSet a  timer for ten minutes\n")
        self.assertEqual(
            run.lines[-5:],
            [
                "rejected: Set a  timer for ten minutes",
                "                           ^^^",
                "  'ten' cannot stand here",
                "  expected Amount",
                "  at line 3, column 18",
            ],
        )

    def remarks(self, grammar, sentence):
        return [line.strip() for line in self.parse(grammar, [sentence]).lines[2:]]

    def test_a_pattern_goes_by_the_names_that_can_stand_there(self):
        grammar = EBNF_TOKENS + (
            "S -> 'at' Hour ':' Minute | 'in' (Hour | Minute) | 'n' /[0-9]+/ | 'v' Value\n"
            "   | 'h' _id | 'g' (/x+/ | /y+/) | 'w' Word | Hour 'h'\n"
            "Hour -> /[0-9]+/\nMinute -> /[0-9]+/ [0.5]\n_id -> /[A-Z]+/\nWord -> .\n"
            "Value -> /[a-z]+/ | /-[0-9]+/ | '[' ']'\n"
        )
        for sentence, expected in [
            (":", "'at', 'g', 'h', 'in', 'n', 'v', 'w' or Hour"),
            ("at x", "Hour"),
            ("at 1:", "Minute"),
            ("in x", "Hour or Minute"),
            ("n x", "/[0-9]+/"),
            ("v 3", "'[' or Value"),
            ("h 3", "_id"),
            ("g 3", "/x+/ or /y+/"),
            ("w", "Word"),
        ]:
            with self.subTest(sentence):
                self.assertEqual(self.remarks(grammar, sentence)[1], "expected " + expected)
        (result,) = self.parse(grammar, ["in x"], "--format", "json", "--explain").json
        self.assertEqual(result["rejection"]["expected_patterns"], ["/[0-9]+/"])
        self.assertEqual(
            result["rejection"]["expected_names"],
            [{"pattern": "/[0-9]+/", "name": name} for name in ("Hour", "Minute")],
        )

    def test_a_range_in_abnf_goes_by_its_rule(self):
        grammar = self.write("g.abnf", 'pair = low "=" DIGIT\nlow = %x61-7A\n')
        self.assertIn("  expected low", self.intarsia("parse", grammar, "-s", "==1").lines)
        self.assertIn("  expected DIGIT", self.intarsia("parse", grammar, "-s", "a=b").lines)

    def test_a_pattern_that_begins_and_then_fails_is_told_of(self):
        rules = "S -> 'is' (Color | /\"[^\"]*\"/) '!'?\nColor -> /#[0-9a-f]{6}/\n"
        for head in (EBNF_TOKENS, EBNF_TEXT):
            for sentence, fault in [
                ("is #12g!", "'#12g' begins like Color, but does not match it"),
                ("is #12 !", "'#12' begins like Color, but ends too soon"),
                ('is "a b', """'"a b' begins like /"[^"]*"/, but ends too soon"""),
                ('is "a\nb', """'"a…' begins like /"[^"]*"/, but ends too soon"""),
                ("is #123456 #12", "'#' cannot stand here"),
                ("is $", "unknown token '$': the grammar has no such terminal"),
            ]:
                with self.subTest(sentence, head=head):
                    self.assertEqual(self.remarks(head + rules, sentence)[0], fault)

    def test_it_points_past_a_comment_and_tells_of_line_ends_in_words(self):
        grammar = EBNF_TOKENS + (
            "%keep-newlines\n%skip /[{][^}]*[}]/\n"
            "S -> (Key '=' Amount /\\n/)+\nKey -> /[a-z]+/\nAmount -> /[0-9]+/\n"
        )
        for text, remarks in [
            (
                "a = {x 1} {} b\n",
                ["'b' cannot stand here", "expected Amount", "at line 1, column 14"],
            ),
            (
                "a = 1\nb = {x}\r\n",
                ["the line cannot end here", "expected Amount", "at line 2, column 8"],
            ),
            ("a = 1 {x} 2\n", ["'2' cannot stand here", r"expected /\n/", "at line 1, column 11"]),
        ]:
            with self.subTest(text):
                run = self.intarsia(
                    "parse", self.write("g.cfg", grammar), "--input", "whole", given=text
                )
                self.assertEqual([line.strip() for line in run.lines[2:]], remarks)

    def test_in_a_document_it_gives_the_line_and_the_column(self):
        grammar = self.write("g.cfg", EBNF_RAW + r"S -> (/[a-zé]/+ '=' /[0-9]/ /\r?\n/)*")
        (result,) = self.intarsia(
            "parse",
            grammar,
            "--input",
            "whole",
            "--format",
            "json",
            "--explain",
            given="a=1\r\nété=x\n",
        ).json
        rejection = result["rejection"]
        self.assertEqual(
            [rejection[key] for key in ("offset", "line", "column", "expected_patterns")],
            [11, 2, 5, ["/[0-9]/"]],
        )

    def test_an_explanation_that_runs_out_leaves_the_verdict(self):
        grammar = self.write("g.cfg", EBNF_RAW + "S -> /[ab]/* 'c'")
        options = ("--format", "json", "--explain", "--max-memory", 2)
        (result,) = self.intarsia("parse", grammar, *options, given="ab" * 100_000).json
        self.assertEqual(result["verdict"], "VERDICT_REJECTED")
        self.assertEqual(result["omissions"][0]["reason"], "REASON_MEMORY_LIMIT")

    def test_a_plain_sentence_gets_its_line_of_the_file(self):
        self.assertEqual(
            self.intarsia("parse", ENGLISH, given="\n\nBo Bo\n").lines[-1], "  at line 3"
        )

    def test_the_first_word_of_a_terminal_is_not_called_unknown(self):
        run = self.parse("%split text\nS -> 'set timer'", ["set tomer", "set", "sit timer"])
        self.assertEqual(re.findall("unknown token '(.*)'", run.out), ["sit"])

    def test_an_invisible_character_is_shown(self):
        run = self.intarsia("parse", ENGLISH, "-s", "Bo wa\u200bits")
        self.assertIn(r"unknown token 'wa\u200Bits'", run.out)
        self.assertIn("invisible", run.out)

    def test_conllu_that_is_read_as_lines_is_named(self):
        words = "# text = Bo\n1\tBo\t_\tPROPN\t_\t_\t0\troot\t_\t_\n"
        for file in ("-", self.write("tree.conll", words)):
            run = self.intarsia("parse", ENGLISH, file, "--format", "json", given=words)
            self.assertRegex(run.err, ":2: warning: .*CoNLL-U.*--column")
            self.assertIn("CoNLL-U", run.json[1]["detail"])

    def test_no_picture_names_a_helper(self):
        for form in ("text", "drawing", "tree", "tree-json", "dot"):
            with self.subTest(form):
                run = self.intarsia("parse", TIMER, "-s", "Call The Rock at 5!", "--format", form)
                self.assertIn("Rock", run.out)
                self.assertNotRegex(run.out, r"\b_\w|ε")


if __name__ == "__main__":
    unittest.main()
