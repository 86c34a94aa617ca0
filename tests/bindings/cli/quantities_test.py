"""The built-in grammar en/quantities, in a search and as a part of another grammar."""

from __future__ import annotations

import calendar
import random
import unittest
from typing import Any

from harness import ProgramTest

GRAMMAR = "en/quantities"
WORDS = """one two twenty hundred thousand million lakh dozen and a half of point third fifths
    second minutes dollars cents feet inches May 0 5 12 2020 1e99 $ - / , ^ %"""


def date(year: int | None, month: int | None, day: int | None) -> dict[str, int | None]:
    return {"year": year, "month": month, "day": day}


class QuantitiesTest(ProgramTest):
    def find(self, lines: list[str], *options: str) -> list[list[dict[str, Any]]]:
        """The matches of each line. The search must be decided everywhere."""
        run = self.intarsia("find", GRAMMAR, "--format", "json", *options, given="\n".join(lines))
        self.assertIn(run.status, (0, 1), run.err)
        self.assertEqual(run.err, "")
        found: list[list[dict[str, Any]]] = [[] for _ in lines]
        for match in run.json:
            found[match["line"] - 1].append(match)
        return found

    def assert_values(self, kind: str, values: dict[str, Any]) -> None:
        """Each text parses as that kind, and a search of a sentence with it finds just that."""
        options = ("--start", kind, "--format", "value")
        run = self.intarsia("parse", GRAMMAR, *options, given="\n".join(values))
        self.assertEqual(run.json, list(values.values()))
        lines = self.find([f"It says {text}, I hear." for text in values])
        for index, text in enumerate(values):
            with self.subTest(text):
                found = [(match["name"], match["text"], match["value"]) for match in lines[index]]
                self.assertEqual(found, [(kind, text, values[text])])

    def assert_amounts(self, kind: str, pairs: dict[str, tuple[float, str]]) -> None:
        self.assert_values(kind, {t: {"amount": a, "unit": u} for t, (a, u) in pairs.items()})

    def assert_found(self, expected: dict[str, list[str]], *options: str) -> None:
        found = [[match["text"] for match in line] for line in self.find(list(expected), *options)]
        self.assertEqual({line: found[index] for index, line in enumerate(expected)}, expected)


class Kinds(QuantitiesTest):
    def test_numbers(self) -> None:
        self.assert_values(
            "Number",
            {
                "-17.5": -17.5,
                "8,400,000.25": 8400000.25,
                "75 000": 75000,
                "4,75": 4.75,
                ".125": 0.125,
                "6e-3": 0.006,
                "4.5 × 10^3": 4500,
                "2^16": 65536,
                "35k": 35000,
                "7.5bn": 7500000000,
                "minus forty-four": -44,
                "nine thousand, six hundred and twelve": 9612,
                "6 million 250 thousand": 6250000,
                "eight thousand million": 8000000000,
                "two and a half million": 2500000,
                "a million and a quarter": 1250000,
                "three quarters of a billion": 750000000,
                "four crore twenty lakh": 42000000,
                "half a dozen": 6,
                "six point oh two": 6.02,
                "seven eighths": 0.875,
                "nine twenty-fifths": 0.36,
                "six and three quarters": 6.75,
                "7 3/8": 7.375,
                "4½": 4.5,
                "nine out of ten": 0.9,
            },
        )

    def test_ordinals(self) -> None:
        self.assert_values(
            "Ordinal",
            {
                "second": 2,
                "1,003rd": 1003,
                "forty-second": 42,
                "six hundred and ninth": 609,
                "two thousand three hundredth": 2300,
                "ten millionth": 10000000,
            },
        )

    def test_percentages(self) -> None:
        self.assert_amounts(
            "Percent",
            {
                "-0.5%": (-0.5, "percent"),
                "sixty per cent": (60, "percent"),
                "half a percent": (0.5, "percent"),
            },
        )

    def test_money(self) -> None:
        self.assert_amounts(
            "Money",
            {
                "$19.99": (19.99, "dollar"),
                "-€40": (-40, "EUR"),
                "US$5m": (5000000, "USD"),
                "£2.5 billion": (2500000000, "GBP"),
                "$30 CAD": (30, "CAD"),
                "CZK 900": (900, "CZK"),
                "640 ₹": (640, "INR"),
                "a dollar": (1, "dollar"),
                "six dollars and ten cents": (6.1, "dollar"),
                "nine euros fifty": (9.5, "EUR"),
                "eighty Swiss francs": (80, "CHF"),
                "12 pounds sterling": (12, "GBP"),
                "99p": (99, "penny"),
            },
        )

    def test_measures(self) -> None:
        self.assert_amounts(
            "Measure",
            {
                "42km": (42, "kilometer"),
                "6 ft 3 in": (6.25, "foot"),
                "5'9\"": (5.75, "foot"),
                "a mile and a half": (1.5, "mile"),
                "80 m²": (80, "square meter"),
                "900 sq. ft": (900, "square foot"),
                "half a pint": (0.5, "pint"),
                "7 lb 8 oz": (7.5, "pound"),
                "90 km/h": (90, "kilometer per hour"),
                "sixty miles an hour": (60, "mile per hour"),
                "2 TB": (2, "terabyte"),
                "300 Mb/s": (300, "megabit per second"),
            },
        )

    def test_temperatures(self) -> None:
        self.assert_amounts(
            "Temperature",
            {
                "-4 °F": (-4, "fahrenheit"),
                "21C": (21, "celsius"),
                "300 kelvin": (300, "kelvin"),
                "twelve degrees below zero": (-12, "degree"),
            },
        )

    def test_durations(self) -> None:
        self.assert_amounts(
            "Duration",
            {
                "an hour and a half": (1.5, "hour"),
                "a quarter of an hour": (0.25, "hour"),
                "half an hour": (0.5, "hour"),
                "two and a half years": (2.5, "year"),
                "twenty seconds": (20, "second"),
                "1 day, 4 hours and 120 minutes": (1.25, "day"),
                "a couple of weeks": (2, "week"),
                "250ms": (250, "millisecond"),
            },
        )

    def test_dates(self) -> None:
        self.assert_values(
            "Date",
            {
                "Feb. 29, 2024": date(2024, 2, 29),
                "4 July": date(None, 7, 4),
                "twenty-third of April, 1616": date(1616, 4, 23),
                "May the first nineteen eighty-four": date(1984, 5, 1),
                "October 1929": date(1929, 10, None),
                "November": date(None, 11, None),
                "2031-12-05": date(2031, 12, 5),
                "3/4/99": date(1999, 3, 4),
                "25/4/2010": date(2010, 4, 25),
                "3.4.2010": date(2010, 4, 3),
                "09-Aug-07": date(2007, 8, 9),
            },
        )

    def test_a_date_is_found_if_and_only_if_the_calendar_has_it(self) -> None:
        expected = {}
        for year in (1900, 2000, 2023, 2024):
            for month in range(1, 13):
                name = calendar.month_name[month]
                for day in range(28, 32):
                    exists = day <= calendar.monthrange(year, month)[1]
                    for text in (f"{day} {name} {year}", f"{name} {day}, {year}"):
                        expected[text] = [text] if exists else []
        self.assert_found(expected, "--start", "Date")


class RunningText(QuantitiesTest):
    def test_what_only_looks_like_a_quantity(self) -> None:
        lines = [
            "No one may march with the one who keeps one's word.",
            "Wait a bit, as we eat twice a day.",
            "Ring 555-867-5309 or (212) 555-0142 at 10:45 or 6 pm.",
            "Version 3.11.4 runs on 10.0.0.1 despite COVID-19.",
        ]
        self.assert_found({line: [] for line in lines})

    def test_where_a_match_ends(self) -> None:
        self.assert_found(
            {
                "May 1 may be late, and 2 may come.": ["May 1", "2"],
                "between four hundred and five hundred": ["four hundred", "five hundred"],
                "Pages 10-12 have 3 in all.": ["10", "12", "3"],
                "In 1999 $5 bought 2 in. of it.": ["1999", "$5", "2 in"],
                "He tried a second time, for a second.": ["second", "a second"],
                "It costs 8 dollars 20 miles away.": ["8 dollars", "20 miles"],
                "They gave us $7, or US $6.": ["$7", "US $6"],
            }
        )

    def test_a_jumble_of_its_own_words_is_decided(self) -> None:
        chance = random.Random(25)
        lines = [" ".join(chance.choices(WORDS.split(), k=30)) for _ in range(300)]
        lines += [f"{word} " * 200 for word in ("one hundred and", "1 hour", "9")] + ["9" * 2000]
        self.assertGreater(sum(map(len, self.find(lines))), len(lines))


class Included(QuantitiesTest):
    def test_a_grammar_of_commands(self) -> None:
        grammar = self.write(
            "g",
            "%ebnf\n%split tokens\n%include 'en/quantities'\n"
            "S -> 'wait' Duration | 'pay' Money 'on' Date | 'at' Number ':' Number\n",
        )
        lines = "wait twenty five minutes\npay 5 pounds on 2 may\nat 9:30\npay $1 on 31 June\n"
        self.assertEqual(
            self.intarsia("parse", grammar, "--format", "value", given=lines).json,
            [
                {"amount": 25, "unit": "minute"},
                {"Money": {"amount": 5, "unit": "pound"}, "Date": date(None, 5, 2)},
                [9, 30],
                None,
            ],
        )

    def test_it_has_no_warnings(self) -> None:
        run = self.intarsia("check", GRAMMAR)
        self.assertEqual((run.status, run.err), (0, ""))


if __name__ == "__main__":
    unittest.main()
