// Starts a scanner on the file's own bytes, with no copy. Each scanner ends with this file.

static void* open_scanner(Lexer& lexer) {
  yyscan_t scanner = nullptr;
  if (yylex_init_extra(&lexer, &scanner) != 0) throw std::bad_alloc();
  yy_scan_buffer(lexer.file().scan_buffer(), lexer.file().text().size() + 2, scanner);
  const uint32_t start = lexer.file().span().begin;
  lexer.held = {start_token(lexer), {}, {start, start}};
  return scanner;
}

static size_t scan(std::span<ScannedToken> room, void* scanner) {
  for (ScannedToken& token : room) {
    token.kind = next_token(&token.value, &token.span, scanner);
    if (token.kind == end_of_file) return static_cast<size_t>(&token - room.data()) + 1;
  }
  return room.size();
}

static constexpr Scanner this_scanner{open_scanner, scan, yylex_destroy};
