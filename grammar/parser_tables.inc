// Reads the tables that Bison generated, as its own parser does. Each grammar ends with this file.

static int yyreport_syntax_error(const yypcontext_t* context, TokenFeed& /*tokens*/, TreeBuilder& build) {
  build.stop_at(*yypcontext_location(context));
  return 0;
}

static inline int length_of_rule(int rule) { return yyr2[rule]; }

static inline int state_after_rule(int state, int rule) {
  const int phrase = yyr1[rule] - YYNTOKENS;
  const int slot = yypgoto[phrase] + state;
  return slot >= 0 && slot <= YYLAST && yycheck[slot] == state ? yytable[slot] : yydefgoto[phrase];
}

namespace {

const char* name_of_token(int token) { return yysymbol_name(static_cast<yysymbol_kind_t>(token)); }

Move move_on(int state, int token) {
  const int slot = yypact[state] + token;
  if (yypact_value_is_default(yypact[state]) || slot < 0 || slot > YYLAST || yycheck[slot] != token) {
    return {yydefact[state] == 0 ? Move::Kind::Error : Move::Kind::Reduce, yydefact[state]};
  }
  const int action = yytable[slot];
  if (action > 0) return {Move::Kind::Shift, action};
  return {yytable_value_is_error(action) ? Move::Kind::Error : Move::Kind::Reduce, -action};
}

constexpr Parser this_parser{yyparse, YYNTOKENS, name_of_token, move_on, length_of_rule, state_after_rule};

}  // namespace
