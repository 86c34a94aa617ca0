/* A Bison parser as a peer: `bison_peer SENTENCES` prints a verdict for each line or, if compiled
 * with TREES, a tree as `--format tree` does. With FLEX the whole file is one sentence, and
 * scanner.c cuts it. native_peers.py writes that, and fills in the parts between at signs. */
%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct node {
  const char *name; /* in a leaf, its text */
  int first_child;  /* in a leaf, minus the length of that */
  int next_sibling;
} node;

enum { SLOTS = 256, FIRST_TOKEN = 258 };
static const char *const kTerminals[] = {@TERMINALS@};
static int slots[SLOTS]; /* open addressing: 1 + an index into kTerminals, or 0 */
static char *cursor;
static node *nodes;
static int node_count, node_capacity, root;

/* Without children it makes a leaf of `count` bytes. */
static int make_node(const char *name, int count, const int *children) {
#ifdef TREES
  if (node_count == node_capacity) {
    node_capacity = 2 * node_capacity + 1024;
    nodes = realloc(nodes, node_capacity * sizeof *nodes);
  }
  for (int i = 1; children && i < count; ++i) nodes[children[i - 1]].next_sibling = children[i];
  nodes[node_count] = (node){name, children ? children[0] : -count, -1};
  return root = node_count++;
#else
  return 0;
#endif
}

static int yylex(void);
static void yyerror(const char *message) {}
#define YYMAXDEPTH 100000000
%}
%define api.value.type {int}
%token @TOKENS@
%%
@RULES@
%%

#ifdef FLEX
#define YY_DECL static int yylex(void)
#define LEAF(token) return yylval = make_node(yytext, yyleng, NULL), token
#include "scanner.c"
#else
/* The slot of the word at `*text`, which it passes. */
static int *find_slot(const char **text) {
  const char *word = *text, *end = word;
  unsigned hash = 0;
  while ((unsigned char)*end > ' ') hash = hash * 31 + *end++;
  *text = end;
  for (;; ++hash) {
    int *slot = &slots[hash % SLOTS];
    if (*slot == 0) return slot;
    const char *known = kTerminals[*slot - 1], *letter = word;
    while (letter < end && *letter == *known) ++letter, ++known;
    if (letter == end && *known == 0) return slot;
  }
}

static int yylex(void) {
  while (*cursor == ' ') ++cursor;
  if ((unsigned char)*cursor < ' ') return YYEOF;
  const char *word = cursor;
  const int index = *find_slot((const char **)&cursor) - 1;
  if (index < 0) return YYUNDEF;
  yylval = make_node(word, cursor - word, NULL);
  return FIRST_TOKEN + index;
}
#endif

static void print_tree(void) {
  int *open = malloc(node_count * sizeof *open), depth = 0;
  for (int at = root; at >= 0 || depth > 0;) {
    if (at < 0) {
      putchar_unlocked(')');
      at = nodes[open[--depth]].next_sibling;
      continue;
    }
    const int is_leaf = nodes[at].first_child < 0;
    if (depth > 0) putchar_unlocked(' ');
    const char *letter = nodes[at].name;
    if (is_leaf) {
      for (const char *end = letter - nodes[at].first_child; letter < end; ++letter)
        putchar_unlocked(*letter == ' ' ? '_' : *letter);
    } else {
      putchar_unlocked('('), open[depth++] = at;
      for (; *letter; ++letter) putchar_unlocked(*letter);
    }
    at = is_leaf ? nodes[at].next_sibling : nodes[at].first_child;
  }
  putchar_unlocked('\n');
  free(open);
}

static void answer(void) {
  node_count = 0;
  const int accepted = yyparse() == 0;
#ifdef TREES
  accepted ? print_tree() : (void)puts("(())");
#else
  puts(accepted ? "accepted" : "rejected");
#endif
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
  if (file == NULL) return 2;
#ifdef FLEX
  fseek(file, 0, SEEK_END);
  const size_t size = ftell(file);
  char *text = calloc(size + 2, 1); /* flex scans it in place, up to two NULs */
  rewind(file);
  if (fread(text, 1, size, file) != size) return 2;
  yy_scan_buffer(text, size + 2);
  answer();
#else
  for (size_t i = 0; i < sizeof kTerminals / sizeof *kTerminals; ++i) {
    const char *word = kTerminals[i];
    *find_slot(&word) = i + 1;
  }
  char *line = NULL;
  for (size_t room = 0; getline(&line, &room, file) > 0; answer()) cursor = line;
#endif
  return 0;
}
