import intarsia

GRAMMAR = r"""%ebnf
%split tokens
%ignore-case
Request  -> 'please'? (Timer | Reminder) (',' 'please')? /[.!?]/?
Timer    -> ('set' | 'start') 'a'? 'timer' 'for' _time => {seconds: sum(Duration)}
Reminder -> 'remind' 'me' 'to' Task 'in' _time         => {task: Task, seconds: sum(Duration)}
_time    -> Duration ('and' Duration)*
Duration -> Number Unit                                => Number * Unit
Number   -> /[0-9]+(\.[0-9]+)?/                        => number(text)
Unit     -> /seconds?/ => 1 | /minutes?/ => 60 | /hours?/ => 3600
Task     -> .+"""

parser = intarsia.Parser(intarsia.Grammar.from_text(GRAMMAR))
print(parser.value("Remind me to call in the cat in 1 hour and 15 minutes, please."))
