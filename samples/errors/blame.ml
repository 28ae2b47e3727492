(* tigc options: --dialect ocaml *)
let sum_of_squares xs =
  let step total x = total + x * x in
  let start = [] in (* tigc error: type-mismatch *)
  List.fold_left step start xs
