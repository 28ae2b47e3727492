// What all parsers need before their rules.

#include "source/limits.hpp"
#include "syntax/token_feed.hpp"
#include "syntax/tree_builder.hpp"

using namespace tigc;
using namespace tigc::node;

#define YYMAXDEPTH static_cast<long>(limits::parser_stack)

// A phrase runs from its first symbol to its last; an empty one stands at the end of the one before.
#define YYLLOC_DEFAULT(phrase, symbols, count) \
  (phrase) = Location(Span{(count) > 0 ? YYRHSLOC(symbols, 1).begin : YYRHSLOC(symbols, 0).end, \
                           YYRHSLOC(symbols, count).end})

// cmake/UnrollParser.cmake puts these around the action of each rule.
#define START_REDUCTION(number) \
  constexpr int rule = (number); \
  yylen = length_of_rule(rule); \
  yyval = yyvsp[1 - yylen]; \
  YYLLOC_DEFAULT(yyloc, yylsp - yylen, yylen)
#define FINISH_REDUCTION \
  YYPOPSTACK(yylen); \
  yylen = 0; \
  *++yyvsp = yyval; \
  *++yylsp = yyloc; \
  yystate = state_after_rule(*yyssp, rule); \
  goto yynewstate
[[gnu::always_inline]] static inline int length_of_rule(int rule);
[[gnu::always_inline]] static inline int state_after_rule(int state, int rule);

// Between two batches of tokens the parser shows its stack, from which recovery can take over.
#undef yylex
#define yylex(value, span, tokens) \
  ((tokens).is_empty() ? (build.checkpoints.pass((span)->end, yyss, yyssp), void((tokens).refill())) : void(), (tokens).take(*(value), *(span)))

// The messages come from syntax/recovery/syntax_errors.cpp, which reads the file again.
static void yyerror(const Span* span, TokenFeed& /*tokens*/, TreeBuilder& build, const char* /*message*/) {
  build.stop_at(*span);
}
