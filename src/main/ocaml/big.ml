(* What Extract.v puts in place of Coq's own definitions. Zarith keeps an integer that fits a machine word as that word,
   so the common case needs no call into C. *)

let small (x : Z.t) = Obj.is_int (Obj.repr x) [@@inline]
let word (x : Z.t) : int = Obj.obj (Obj.repr x) [@@inline]
let add = Z.add
let sub = Z.sub
let mul = Z.mul
let equal x y = if small x && small y then word x = word y else Z.equal x y [@@inline]
let leq x y = if small x && small y then word x <= word y else Z.leq x y [@@inline]
let lt x y = if small x && small y then word x < word y else Z.lt x y [@@inline]

(* The function f, which remembers its values from 0 to size - 1. *)
let memo size f =
  let known = Array.make (max 0 (Z.to_int size)) None in
  fun k ->
    if small k && word k >= 0 && word k < Array.length known then (
      match known.(word k) with
      | Some value -> value
      | None ->
          let value = f k in
          known.(word k) <- Some value;
          value)
    else f k
