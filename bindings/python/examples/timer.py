import intarsia

GRAMMAR = r"""%ebnf
%split tokens
%ignore-case
Request  -> 'please'? (Timer | Reminder) (',' 'please')? /[.!?]/?
Timer    -> ('set' | 'start') 'a'? 'timer' 'for' _time
Reminder -> 'remind' 'me' 'to' Task 'in' _time
_time    -> Duration ('and' Duration)*
Duration -> Number Unit
Number   -> /[0-9]+(\.[0-9]+)?/
Unit     -> /(second|minute|hour)s?/
Task     -> .+"""

parser = intarsia.Parser(intarsia.Grammar.from_text(GRAMMAR))
tree = parser.tree("Remind me to call in the cat in 1 hour and 15 minutes, please.")
for node in tree.find_all("Task") + tree.find_all("Number") + tree.find_all("Unit"):
    print(node.name, node.span, node.text)
