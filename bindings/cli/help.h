// What --help prints below the options.
#pragma once

namespace intarsia::cli {

inline constexpr const char *kProgramFooter = R"(Examples:
  intarsia parse english.cfg -s 'the old owl sleeps' --format drawing
  intarsia find en/numbers report.txt
  intarsia check english.cfg
  intarsia generate english.cfg --max-length 3

`intarsia COMMAND --help` lists a command's options.)";

inline constexpr const char *kParseFooter =
    R"(Input is one sentence a line, cut as the grammar says: by default at white space. Blank
lines are skipped, and a line that holds only ε is the empty sentence. Otherwise:
  --input whole    the whole file is one sentence
  --input tagged   a line of word/TAG, where each tag is a reading of its word
  --input json     a line such as {"text": "…"}, or {"tokens": ["Ada", "King"],
                   "readings": [{"from": 0, "to": 2, "name": "PERSON", "weight": 0.9}]}

A list's file has an entry a line, with any value after a tab; or it is a .csv, whose
first two columns count, or a .json object from texts to values.

Exit status: 0 all accepted, 1 some rejected, 2 an error, 3 some undecided.

Examples:
  intarsia parse timer.cfg -s 'Set a timer for 15 minutes.' --format tree-json
  intarsia parse en/numbers -s 'two hundred and five' --format value
  intarsia parse home.cfg commands.txt --list Room=rooms.csv --format value
  intarsia parse json.abnf data.json --input whole --format verdict
  intarsia parse dyck.ins -s 'a a b b'
  intarsia parse english.cfg sentences.txt --format verdict --threads 4
  intarsia parse english.cfg sentences.txt --format json --count --derivations 3
  intarsia parse arithmetic.cfg --chars -s '2*(3+4)' --format svg > tree.svg
  intarsia parse tags.ins test.conllu --column xpos --timeout 1)";

inline constexpr const char *kFindFooter =
    R"(In each sentence it gives the leftmost match, of those the longest, and goes on from its
end. Input and lists are as for `intarsia parse`: a sentence is a line, and with
--input whole a match may cross line ends.

A match is printed as LINE:TEXT, after FILE: if there are several. A tab and its value
follow, unless that only repeats the text. In colour, a match is shown in its line.

Exit status: 0 something found, 1 nothing found, 2 an error, 3 a search stopped short.

Examples:
  intarsia find en/numbers -s 'Two hundred came, and 35 stayed.'
  intarsia find dose.cfg notes/*.txt --input whole --format json
  intarsia find places.cfg news.txt --list City=cities.csv --threads 4)";

inline constexpr const char *kCheckFooter =
    R"(Exit status: 0 if a backend takes the grammar, otherwise 2.

Example:
  intarsia check english.cfg)";

inline constexpr const char *kBackendsFooter =
    R"(Plugins are also found in the folders of INTARSIA_BACKEND_PATH.

Example:
  intarsia backends --plugin ./my_backend.so)";

inline constexpr const char *kConvertFooter = R"(Examples:
  intarsia convert english.cfg --to binary -o english.bin
  intarsia convert dyck.ins --to cfg)";

inline constexpr const char *kGenerateFooter =
    R"(With neither --max-length nor --count, the count is 20. The exit status is 3 if a time or
memory limit stopped the work.

Examples:
  intarsia generate dyck.ins --max-length 6
  intarsia generate english.cfg --count 5 --seed 7)";

inline constexpr const char *kInduceFooter = R"(Example:
  intarsia induce train.conllu --column xpos -o tags.ins)";

}  // namespace intarsia::cli
