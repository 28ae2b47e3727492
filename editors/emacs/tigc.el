;;; tigc.el --- Tiger, with tigc's language server  -*- lexical-binding: t -*-

;;; Commentary:
;; Load this file from your init file.  It needs eglot, which is part of Emacs 29.

;;; Code:
(require 'eglot)

(define-derived-mode tiger-mode prog-mode "Tiger"
  "Major mode for the Tiger family of teaching languages."
  (modify-syntax-entry ?/ ". 14n")
  (modify-syntax-entry ?* ". 23n")
  (setq-local comment-start "/* " comment-end " */")
  (setq font-lock-defaults
        `((,(regexp-opt '("array" "break" "class" "do" "else" "end" "extends" "for" "fun" "function" "if" "import"
                          "in" "let" "method" "new" "nil" "of" "primitive" "then" "to" "type" "var" "while")
                        'symbols)))))

(add-to-list 'auto-mode-alist '("\\.ti[gh]\\'" . tiger-mode))
(add-to-list 'eglot-server-programs '(tiger-mode "tigc" "lsp"))
(add-hook 'tiger-mode-hook #'eglot-ensure)

(provide 'tigc)
;;; tigc.el ends here
