"""`python -m intarsia` is the `intarsia` command."""

from intarsia_command import main

if __name__ == "__main__":
    main()
