(* tigc options: --dialect ocaml *)
(* A search tree, in the OCaml that beginners write. *)
type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (left, y, right) as tree ->
      if x < y then Node (insert x left, y, right)
      else if x > y then Node (left, y, insert x right)
      else tree

let rec elements tree =
  match tree with
  | Leaf -> []
  | Node (left, x, right) -> elements left @ (x :: elements right)

let sort xs = elements (List.fold_right insert xs Leaf);;

(sort [3; 1; 2], sort ['b'; 'a'])
(* tigc type: int list * char list *)
