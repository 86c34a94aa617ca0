"""The commands that work on a grammar: check, convert, generate, induce and backends."""

import json
import math
import os
import resource
import unittest

from harness import DYCK, ENGLISH, EXAMPLES, TREEBANK, ProgramTest

GRAMMARS = [p for p in sorted(EXAMPLES.glob("*.*")) if p.suffix not in (".txt", ".conllu")]


class Check(ProgramTest):
    def test_each_example_is_sound_and_has_sentences_that_parse(self) -> None:
        self.assertGreater(len(GRAMMARS), 5)
        for grammar in GRAMMARS:
            with self.subTest(grammar.name):
                run = self.intarsia("check", grammar)
                self.assertEqual((run.status, run.err), (0, ""))
                chars = ["--chars"] if grammar.stem == "arithmetic" else []
                run = self.intarsia("parse", grammar, grammar.with_suffix(".txt"), *chars)
                self.assertTrue(run.out.startswith("accepted: "))

    def test_each_warning_is_given_once(self) -> None:
        grammar = self.write("g", "S -> Nuon\nS -> Noun\nNoun -> 'x'")
        run = self.intarsia("check", grammar)
        self.assertEqual((run.status, run.err.count("g:1:6: warning: ")), (0, 1))
        report = self.intarsia("check", grammar, "--format", "json").json[0]
        self.assertEqual([w["text"] for w in report["warnings"]], run.err.splitlines())

    def test_white_space_in_a_terminal_is_no_slip_where_tokens_are_given(self) -> None:
        grammar = self.write("g", "S -> 'good morning'")
        tokens = self.write("t", "1\tgood morning" + "\t_" * 8 + "\n")
        self.assertIn("holds white space", self.intarsia("parse", grammar, self.write("e", "")).err)
        run = self.intarsia("parse", grammar, tokens, "--column", "form")
        self.assertEqual(run.status, 0)
        self.assertNotIn("warning", run.err)

    def test_a_refusal_gives_the_line_and_the_cause(self) -> None:
        out = self.intarsia("check", ENGLISH).out
        self.assertRegex(out, r"\n  l11 +no: line 3: the rule S -> NP VP ")
        self.assertRegex(out, r"\n  acsg +yes, chosen\n")

    def test_a_grammar_that_can_be_only_half_decided_gets_a_warning(self) -> None:
        run = self.intarsia("check", self.write("g", "S -> A B\nA B -> 'x'"))
        self.assertEqual(run.status, 0)
        self.assertRegex(run.err, r"g:2:1: warning: .* only half decided")
        self.assertRegex(run.out, r"\n  general +yes, chosen\n")

    def test_backends_come_in_order_of_choice(self) -> None:
        names = ["simple", "l11", "acsg", "general", "acsg-basic"]
        self.assertEqual([line.split()[0] for line in self.intarsia("backends").lines], names)
        listed = self.intarsia("backends", "--format", "json").json[0]["backends"]
        self.assertEqual([backend["name"] for backend in listed], names)


class Convert(ProgramTest):
    def test_each_form_is_the_same_grammar(self) -> None:
        for grammar in (ENGLISH, EXAMPLES / "telescope.pcfg", EXAMPLES / "articles.csg", DYCK):
            with self.subTest(grammar.name):
                self.intarsia("convert", grammar, "--to", "binary", "-o", "one")
                self.intarsia("convert", "one", "--to", "json", "-o", "two")
                self.assertEqual(self.intarsia("convert", "two"), self.intarsia("convert", grammar))
                sentences = grammar.with_suffix(".txt")
                expected = self.intarsia("parse", grammar, sentences)
                for form in ("one", "two"):
                    self.assertEqual(self.intarsia("parse", form, sentences), expected)
                    self.assertEqual(self.intarsia("check", form).status, 0)

    def test_json_as_people_save_it(self) -> None:
        text = self.intarsia("convert", self.write("g", "S -> 'é'"), "--to", "json").out
        for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
            with self.subTest(encoding):
                saved = ("\ufeff\n" + text).replace("\n", "\r\n").encode(encoding)
                run = self.intarsia("parse", self.write("j", saved), "-s", "é")
                self.assertEqual((run.status, run.err), (0, ""))

    def test_json_that_is_no_grammar(self) -> None:
        for text, place in (
            ('{"symbols": [', "j:1:14"),
            ('{"rules": 3}', "j:1:11"),
            ("{}", "j:1:1"),
            ('{"start": 7}', "j"),
            ('{"a":' * 100_000, "j:1:500001"),
        ):
            with self.subTest(text[:20]):
                run = self.intarsia("check", self.write("j", text))
                self.assert_error(run, f"{place}: error: ")

    def test_an_unknown_json_field_is_named_and_tolerated(self) -> None:
        grammar = json.loads(self.intarsia("convert", DYCK, "--to", "json").out)
        run = self.intarsia("check", self.write("j", json.dumps({**grammar, "novelty": 1})))
        self.assertEqual(run.status, 0)
        self.assertIn("novelty", run.err)

    def test_a_context_free_grammar_has_the_same_sentences(self) -> None:
        self.intarsia("convert", DYCK, "--to", "cfg", "-o", "g")
        ours, theirs = (self.intarsia("generate", g, "--max-length", 8).lines for g in (DYCK, "g"))
        self.assertEqual(len(ours), 1 + 1 + 2 + 5 + 14)
        self.assertCountEqual(ours, theirs)


class OutputFiles(ProgramTest):
    def test_a_failure_leaves_the_folder_as_it_was(self) -> None:
        def allow_few_bytes() -> None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20))

        self.write("bad", "1\tword\n")
        self.write("old", "as it was")
        for command, before_exec in [
            (("convert", "bad"), None),
            (("convert", EXAMPLES / "anbncn.csg", "--to", "cfg"), None),
            (("convert", ENGLISH), allow_few_bytes),
            (("induce", "bad"), None),
            (("induce", TREEBANK), allow_few_bytes),
        ]:
            for file in ("old", "new"):
                with self.subTest(command=command, file=file):
                    self.assert_error(self.intarsia(*command, "-o", file, preexec_fn=before_exec))
                    self.assertCountEqual(os.listdir(self.folder), ["bad", "old"])
                    self.assertEqual((self.folder / "old").read_text(), "as it was")

    def test_a_file_keeps_its_mode_and_its_links(self) -> None:
        file = self.folder / self.write("file", "")
        file.chmod(0o640)
        (self.folder / "link").symlink_to("file")
        self.intarsia("convert", DYCK, "-o", "link")
        self.assertEqual(file.read_bytes(), self.intarsia("convert", DYCK).data)
        self.assertEqual(file.stat().st_mode & 0o777, 0o640)

    def test_a_redirected_standard_output_is_not_replaced(self) -> None:
        log = self.folder / self.write("log", "before\n")
        with log.open("ab") as out:
            self.intarsia("convert", DYCK, "-o", "/dev/stdout", stdout=out)
        self.assertEqual(log.read_bytes(), b"before\n" + self.intarsia("convert", DYCK).data)

    def test_a_place_that_cannot_be_written(self) -> None:
        for path, cause in [("/dev/full", "No space"), (".", "directory"), ("no/g", "No such")]:
            self.assert_error(self.intarsia("convert", DYCK, "-o", path), path, cause)


class Generate(ProgramTest):
    def test_raw_sentences_are_joined_without_spaces(self) -> None:
        run = self.intarsia("generate", self.write("g.abnf", 'r = [ "x" SP DIGIT ]'))
        self.assertEqual((run.out, run.err), ("\nx 0\n", ""))

    def test_it_says_why_it_ends(self) -> None:
        run = self.intarsia("generate", DYCK)
        self.assertEqual((run.status, len(run.lines)), (0, 20))
        self.assertIn("count of 20", run.err)
        self.assertIn("length of 2", self.intarsia("generate", DYCK, "--max-length", 2).err)
        run = self.intarsia("generate", self.write("g", "S -> 'a' 'b' | 'c'"))
        self.assertEqual((run.lines, run.err), (["c", "a b"], ""))

    def test_random_sentences_parse_and_repeat_from_their_seed(self) -> None:
        run = self.intarsia("generate", ENGLISH, "--random", "-n", 30)
        seed = run.err.split("--seed ")[1].split()[0]
        self.assertEqual(self.intarsia("generate", ENGLISH, "--seed", seed, "-n", 30).out, run.out)
        verdicts = self.intarsia("parse", ENGLISH, "--format", "verdict", given=run.out)
        self.assertEqual(verdicts.lines, ["accepted"] * 30)

    def test_a_long_list_is_whole_in_both_formats(self) -> None:
        command = ("generate", DYCK, "--max-length", 18)
        lines = self.intarsia(*command).lines
        self.assertEqual(len(set(lines)), sum(math.comb(2 * n, n) // (n + 1) for n in range(10)))
        generated = self.intarsia(*command, "--format", "json").json[0]
        self.assertTrue([" ".join(s["tokens"]) or "ε" for s in generated["sentences"]] == lines)
        self.assertEqual(generated["ending"], "ENDING_MAX_LENGTH")

    def test_a_token_with_a_space_needs_json(self) -> None:
        grammar = self.write("g", "S -> 'New York'")
        self.assertIn("will not read back", self.intarsia("generate", grammar).err)
        generated = self.intarsia("generate", grammar, "--format", "json").json[0]
        self.assertEqual(generated["sentences"], [{"tokens": ["New York"]}])


class Induce(ProgramTest):
    def test_the_grammar_parses_the_trees_that_made_it(self) -> None:
        run = self.intarsia("induce", "-", "--column", "xpos", given=TREEBANK.read_bytes())
        self.assertIn("<stdin>:47: warning: skipped the tree tiny-6", run.err)
        self.assertIn("from 5 trees; 1 skipped", run.err)
        options = ("--column", "xpos", "--format", "verdict")
        verdicts = self.intarsia("parse", self.write("g", run.out), TREEBANK, *options).lines
        self.assertEqual(verdicts, ["accepted"] * 5 + ["rejected"])

    def test_only_verbose_names_every_skipped_tree(self) -> None:
        file = self.write("t", TREEBANK.read_bytes() * 12)
        self.assertEqual(self.intarsia("induce", file).err.count("skipped the tree"), 10)
        self.assertEqual(self.intarsia("induce", file, "-v").err.count("skipped the tree"), 12)


if __name__ == "__main__":
    unittest.main()
