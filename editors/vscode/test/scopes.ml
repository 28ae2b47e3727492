// SYNTAX TEST "source.tigc-ml" "The scopes of ML's and OCaml's tokens"

  type 'a tree = Leaf | Node of α
//^^^^ storage.type.tigc-ml
//     ^^ entity.name.type.variable.tigc-ml
//               ^^^^ entity.name.type.tigc-ml
//                              ^ entity.name.type.variable.tigc-ml
  let rec f' in' = λx. if true then '"' else 1.5
//^^^ storage.type.tigc-ml
//        ^^ variable.other.tigc-ml
//           ^^^ variable.other.tigc-ml
//                 ^ storage.type.tigc-ml
//                     ^^ keyword.control.tigc-ml
//                        ^^^^ constant.language.tigc-ml
//                                  ^^^ string.quoted.single.tigc-ml
//                                           ^^^ constant.numeric.tigc-ml
  (* outer (* inner *) if *) "(*\n" :: rest
//^^^^^^^^^^^^^^^^^^^^^^^^^^ comment.block.tigc-ml
//                           ^^^^^^ string.quoted.double.tigc-ml - comment.block.tigc-ml
//                              ^^ constant.character.escape.tigc-ml
//                                  ^^ keyword.operator.tigc-ml
