type int and float and char and string and bool and unit and 'a list and 'a ref
type 'a option = None | Some of 'a

val ( + ) : int -> int -> int
val ( - ) : int -> int -> int
val ( * ) : int -> int -> int
val ( / ) : int -> int -> int
val ( mod ) : int -> int -> int
val ( land ) : int -> int -> int
val ( lor ) : int -> int -> int
val ( lxor ) : int -> int -> int
val ( lsl ) : int -> int -> int
val ( lsr ) : int -> int -> int
val ( asr ) : int -> int -> int
val ( +. ) : float -> float -> float
val ( -. ) : float -> float -> float
val ( *. ) : float -> float -> float
val ( /. ) : float -> float -> float
val ( ** ) : float -> float -> float
val ( = ) : 'a -> 'a -> bool
val ( <> ) : 'a -> 'a -> bool
val ( == ) : 'a -> 'a -> bool
val ( != ) : 'a -> 'a -> bool
val ( < ) : 'a -> 'a -> bool
val ( <= ) : 'a -> 'a -> bool
val ( > ) : 'a -> 'a -> bool
val ( >= ) : 'a -> 'a -> bool
val ( && ) : bool -> bool -> bool
val ( & ) : bool -> bool -> bool
val ( || ) : bool -> bool -> bool
val ( or ) : bool -> bool -> bool
val ( ^ ) : string -> string -> string
val ( @ ) : 'a list -> 'a list -> 'a list
val ( ! ) : 'a ref -> 'a
val ( := ) : 'a ref -> 'a -> unit
val ( |> ) : 'a -> ('a -> 'b) -> 'b
val ( @@ ) : ('a -> 'b) -> 'a -> 'b

val List.append : 'a list -> 'a list -> 'a list
val List.assoc : 'a -> ('a * 'b) list -> 'b
val List.combine : 'a list -> 'b list -> ('a * 'b) list
val List.concat : 'a list list -> 'a list
val List.exists : ('a -> bool) -> 'a list -> bool
val List.filter : ('a -> bool) -> 'a list -> 'a list
val List.flatten : 'a list list -> 'a list
val List.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a
val List.fold_right : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b
val List.for_all : ('a -> bool) -> 'a list -> bool
val List.hd : 'a list -> 'a
val List.iter : ('a -> unit) -> 'a list -> unit
val List.length : 'a list -> int
val List.map : ('a -> 'b) -> 'a list -> 'b list
val List.mem : 'a -> 'a list -> bool
val List.nth : 'a list -> int -> 'a
val List.rev : 'a list -> 'a list
val List.sort : ('a -> 'a -> int) -> 'a list -> 'a list
val List.split : ('a * 'b) list -> 'a list * 'b list
val List.tl : 'a list -> 'a list
val String.concat : string -> string list -> string
val String.get : string -> int -> char
val String.length : string -> int
val String.make : int -> char -> string
val String.sub : string -> int -> int -> string

val abs : int -> int
val pred : int -> int
val succ : int -> int
val abs_float : float -> float
val acos : float -> float
val asin : float -> float
val atan : float -> float
val ceil : float -> float
val cos : float -> float
val exp : float -> float
val floor : float -> float
val log : float -> float
val sin : float -> float
val sqrt : float -> float
val tan : float -> float
val mod_float : float -> float -> float
val modf : float -> float * float
val max_int : int
val min_int : int

val char_of_int : int -> char
val float : int -> float
val float_of_int : int -> float
val float_of_string : string -> float
val int_of_char : char -> int
val int_of_float : float -> int
val truncate : float -> int
val int_of_string : string -> int
val string_of_bool : bool -> string
val string_of_float : float -> string
val string_of_int : int -> string

val compare : 'a -> 'a -> int
val decr : int ref -> unit
val incr : int ref -> unit
val failwith : string -> 'a
val fst : 'a * 'b -> 'a
val snd : 'a * 'b -> 'b
val ignore : 'a -> unit
val max : 'a -> 'a -> 'a
val min : 'a -> 'a -> 'a
val not : bool -> bool
val ref : 'a -> 'a ref
val print_char : char -> unit
val print_endline : string -> unit
val print_string : string -> unit
val print_float : float -> unit
val print_int : int -> unit
val print_newline : unit -> unit
