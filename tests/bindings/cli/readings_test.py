"""Sentences that bring readings, and the trees that come back."""

import json
import math
import unittest

from harness import DYCK, ENGLISH, EXAMPLES, TAGS, ProgramTest, named, nodes


def reading(begin, end, name, weight=None):
    return {"from": begin, "to": end, "name": name, **({"weight": weight} if weight else {})}


def line(tokens, *readings, **more):
    return json.dumps({"tokens": tokens.split(), "readings": readings, **more}) + "\n"


IN_DOUBT = line(
    "Book a flight",
    reading(0, 1, "NNP", 0.6),
    reading(0, 1, "VB", 0.4),
    reading(1, 2, "DT"),
    reading(1, 3, "PERSON", 0.01),
    reading(2, 3, "NN", 0.9),
    reading(2, 3, "no terminal"),
)


class Readings(ProgramTest):
    def parse(self, given, *options, grammar=TAGS):
        return self.intarsia("parse", grammar, "--input", "json", *options, given=given)

    def test_counts_add_up_and_the_best_takes_the_heaviest_readings(self):
        (result,) = self.parse(IN_DOUBT, "--format", "json", "--count", "--best").json
        self.assertEqual(result["derivation_count"], "2")
        (best,) = result["derivations"]
        self.assertAlmostEqual(best["log_weight"], math.log(0.4 * 0.9))
        taken = [(r["from"], r["to"], r["name"], r.get("weight")) for r in best["readings"]]
        self.assertEqual(taken, [(0, 1, "VB", 0.4), (1, 2, "DT", None), (2, 3, "NN", 0.9)])

    def test_a_given_reading_replaces_an_equal_one_and_the_heavier_of_two_counts(self):
        given = line("VB NNP", reading(0, 1, "VB", 0.2), reading(0, 1, "VB", 0.5))
        (result,) = self.parse(given, "--format", "json", "--count", "--best").json
        self.assertEqual(result["derivation_count"], "1")
        self.assertAlmostEqual(result["derivations"][0]["log_weight"], math.log(0.5))

    def test_every_format_shows_the_words_under_their_tags(self):
        brackets = "(Order (VB Book) (NP (DT a) (NN flight)))"
        self.assertEqual(self.parse(IN_DOUBT, "--best", "--format", "tree").lines, [brackets])
        several = self.parse(IN_DOUBT, "--best", "--derivations", 5, "--format", "tree")
        self.assertEqual(several.lines, [brackets, "(Order (VB Book) (NP (PERSON a_flight)))"])
        for form in ("text", "drawing", "svg", "dot"):
            with self.subTest(form):
                printed = self.parse(IN_DOUBT, "--best", "--format", form).out
                self.assertRegex(printed, r"(?s)\bNN\b.*flight")

    def test_tokens_are_found_in_the_text_that_comes_with_them(self):
        given = line(
            "Ring Zoë O'Hara",
            reading(0, 1, "VB"),
            reading(1, 3, "PERSON"),
            text=" Ring\tZoë  O'Hara ",
        )
        (tree,) = self.parse(given, "--format", "tree-json").json
        self.assertEqual((tree["begin"], tree["end"]), (1, 18))
        self.assertEqual(named(tree)[-1], ("PERSON", "Zoë  O'Hara"))

    def test_a_rejection_looks_along_every_path(self):
        given = line(
            "Book a a",
            reading(0, 1, "VB"),
            reading(1, 2, "DT"),
            reading(1, 3, "DT"),
            reading(2, 3, "DT"),
        )
        (result,) = self.parse(given, "--format", "json", "--explain").json
        self.assertEqual(
            (result["rejection"]["position"], result["rejection"]["expected"]), (3, ["NN"])
        )

    def test_a_token_that_nothing_reads_is_unknown(self):
        run = self.parse(line("Book it", reading(0, 1, "VB")), "--format", "verdict")
        self.assertEqual(run.lines, ["rejected"])
        self.assertIn("unknown token 'it'", run.err)

    def test_a_backend_without_lattices_takes_one_path_and_declines_several(self):
        one_path = line("Book it", reading(0, 1, "VB"), reading(1, 2, "NNP", 0.5))
        run = self.parse(
            one_path + IN_DOUBT, "--backend", "acsg-basic", "--format", "json", "--best"
        )
        self.assertAlmostEqual(run.json[0]["derivations"][0]["log_weight"], math.log(0.5))
        self.assertEqual(
            (run.status, run.json[1]["verdict"], run.json[1]["reason"]),
            (3, "VERDICT_UNDECIDED", "REASON_UNSUPPORTED"),
        )

    def test_markers_are_no_part_of_the_callers_numbering(self):
        grammar = self.write(
            "marked.ins", "%markers '<' '>'\n%axiom '<' V '>'\n(V, N, '>')\n(V, N, N)\n"
        )
        given = line(
            "go New York",
            reading(0, 1, "V"),
            reading(1, 3, "N"),
            reading(1, 2, "N"),
            reading(2, 3, "N"),
        )
        (result,) = self.parse(
            given, "--format", "json", "--derivations", 1, "--count", grammar=grammar
        ).json
        self.assertEqual(result["derivation_count"], "2")
        self.assertEqual(
            (
                result["derivations"][0]["readings"][0]["from"],
                result["derivations"][0]["readings"][-1]["to"],
            ),
            (0, 3),
        )
        (tree,) = self.parse(
            line("go", reading(0, 1, "V")), "--format", "tree-json", grammar=grammar
        ).json
        self.assertEqual(
            [(n["name"], n["text"]) for n in nodes(tree)], [("axiom0", "go"), ("V", "go")]
        )

    def test_a_bad_line_is_an_error_with_its_place_after_the_results_before_it(self):
        good = line("VB NNP")
        for bad, words in [
            (line("a", reading(1, 0, "VB")), "runs backwards"),
            (line("a", reading(1, 1, "VB")), "covers nothing"),
            (line("a", reading(0, 2, "unknown")), "past the end"),
            (line("a", reading(0, 1, "VB", -1)), "positive and finite"),
            (line("a", reading(0, 1, "VB", "Infinity")), "positive and finite"),
            (line("a", {"to": 1, "name": "VB", "weight": 0}), "positive and finite"),
            (line("a b", text="b a"), "does not stand in the text"),
            ('{"token": ["a"]}\n', "not a sentence in JSON"),
            ("VB NNP\n", "not a sentence in JSON"),
        ]:
            for threads in (1, 3):
                with self.subTest(bad, threads=threads):
                    run = self.parse(
                        good * 700 + bad + good, "--format", "verdict", "--threads", threads
                    )
                    self.assertEqual((run.status, run.lines), (2, ["accepted"] * 700))
                    self.assertRegex(run.err, f"^<stdin>:701: error: .*{words}")

    def test_a_field_of_the_users_own_is_named_once_and_ignored(self):
        run = self.parse(line("VB NNP", id=7) * 3, "--format", "verdict")
        self.assertEqual(run.lines, ["accepted"] * 3)
        self.assertRegex(run.err, r"^<stdin>:1: warning: unknown fields .*id.*\n$")

    def test_tagged_words_are_cut_at_the_last_slash(self):
        run = self.intarsia(
            "parse",
            TAGS,
            "--input",
            "tagged",
            "--format",
            "tree",
            given="Ring/VB AC/DC/NNP\nRing/VB  Bo\n",
        )
        self.assertEqual((run.status, run.lines), (2, ["(Order (VB Ring) (NP (NNP AC/DC)))"]))
        self.assertIn("<stdin>:2:10: error: 'Bo' has no tag", run.err)

    def test_ten_thousand_tokens_of_three_readings_each(self):
        grammar = self.write("list.cfg", "S -> S W | W\nW -> 'a' | 'b' | 'c'\n")
        given = line(
            "w " * 10_000, *(reading(i, i + 1, name) for i in range(10_000) for name in "abc")
        )
        (result,) = self.parse(given, "--format", "json", "--count", grammar=grammar).json
        self.assertEqual(int(result["derivation_count"][-30:]), pow(3, 10_000, 10**30))


class Trees(ProgramTest):
    def trees(self, grammar, *sentences, options=()):
        given = [word for sentence in sentences for word in ("-s", sentence)]
        return self.intarsia("parse", grammar, *given, "--format", "tree-json", *options).json

    def test_offsets_count_in_the_text_as_it_was_given(self):
        grammar = self.write("g.cfg", "S -> 'à' N\nN -> 'café'\n")
        (tree,) = self.trees(grammar, "  a\u0300\u00a0cafe\u0301 ")
        self.assertEqual(
            [(n["name"], n["begin"], n["end"]) for n in nodes(tree)],
            [("S", 2, 13), ("", 2, 5), ("N", 7, 13), ("", 7, 13)],
        )

    def test_an_empty_node_lies_inside_its_parent(self):
        grammar = self.write("g.cfg", "S -> 'a' E P E\nP -> E 'b' E\nE ->\n")
        (tree,) = self.trees(grammar, "a  b")
        self.assertEqual(
            [(n["begin"], n["end"]) for n in nodes(tree) if n["name"] == "E"],
            [(1, 1), (3, 3), (4, 4), (4, 4)],
        )

    def test_no_parse_is_null(self):
        self.assertEqual(self.trees(ENGLISH, "Bo Bo"), [None])

    def test_a_long_node_with_children_leaves_its_text_out(self):
        (tree,) = self.trees(DYCK, "a b " * 64 + "a b")
        self.assertNotIn("text", tree)
        self.assertEqual(self.trees(DYCK, "a b " * 63 + "a  b")[0]["text"], "a b " * 63 + "a  b")

    def test_the_short_cut_gives_the_tree_that_a_result_gives(self):
        for sentences in sorted(EXAMPLES.glob("*.txt")):
            (grammar,) = (p for p in EXAMPLES.glob(sentences.stem + ".*") if p != sentences)
            for form in ("tree", "tree-json"):
                with self.subTest(grammar.name, form=form):
                    work = ("parse", grammar, sentences, "--format", form)
                    self.assertLessEqual(
                        set(self.intarsia(*work).lines),
                        set(self.intarsia(*work, "--derivations", 500).lines),
                    )

    def test_the_one_tree_of_matched_text_is_the_best(self):
        for split in ("text", "raw"):
            for first, second in (("Bool", "Name"), ("Name", "Bool")):
                rules = f"V -> {first} | {second}\nBool -> 'true'\nName -> /[a-z]+/\n"
                grammar = self.write("g.cfg", f"%ebnf\n%split {split}\n{rules}")
                for form in ("text", "tree", "tree-json", "drawing", "dot"):
                    with self.subTest(split=split, first=first, form=form):
                        run = self.intarsia("parse", grammar, "-s", "true", "--format", form)
                        self.assertIn(first, run.out)
                        self.assertNotIn(second, run.out)

    def test_any_tree_stands_in_for_the_best_unless_that_is_asked_for(self):
        weighted = self.write("g.cfg", "%ebnf\n%split raw\nS -> S S [0.5] | S S S | 'a'\n")
        for text, obstacle in (("a" * 400, "--max-memory=16"), ("aaa", "--backend=acsg-basic")):
            with self.subTest(obstacle):
                (quickest,) = self.trees(weighted, text, options=(obstacle, "--any"))
                self.assertEqual(quickest["end"], len(text))
                self.assertEqual(self.trees(weighted, text, options=(obstacle,)), [quickest])
                self.assertEqual(self.trees(weighted, text, options=(obstacle, "--best")), [None])

    def test_any_tree_stands_in_for_the_best_at_a_limit_if_nothing_has_a_weight(self):
        grammar = self.write("g.cfg", "S -> S S | S S S | 'a'\n")
        for form, sign in (("text", "derivation 1, weight 1:"), ("tree", "(S a)")):
            with self.subTest(form):
                work = ("parse", grammar, "-s", "a " * 400, "--max-memory=16", "--format", form)
                run = self.intarsia(*work, "--best")
                self.assertEqual(run.err, "")
                self.assertIn(sign, run.out)
                self.assertNotIn("limit", run.out)

    def test_any_and_best_exclude_each_other(self):
        run = self.intarsia("parse", ENGLISH, "-s", "Bo waits", "--any", "--best")
        self.assert_error(run, "--any", "--best")

    def test_any_derivation_is_the_best_where_nothing_has_a_weight(self):
        (tree,) = self.trees(ENGLISH, "Bo waits", options=("--backend", "acsg-basic", "--best"))
        self.assertEqual(tree["text"], "Bo waits")


if __name__ == "__main__":
    unittest.main()
