(* Reads a triple system from each line: the set size, the number of colors, the anchor, then x y z for each triple.
   Prints its instance on one line: the vertices, the sorted edges, the initial colors and the target colors. *)
module C = Construction

let rec nat n = if n = 0 then C.O else C.S (nat (n - 1))
let rec positive n = if n = 1 then C.XH else if n mod 2 = 0 then C.XO (positive (n / 2)) else C.XI (positive (n / 2))
let z n = if n = 0 then C.Z0 else if n > 0 then C.Zpos (positive n) else C.Zneg (positive (-n))
let rec of_positive = function C.XH -> 1 | C.XO p -> 2 * of_positive p | C.XI p -> (2 * of_positive p) + 1
let of_z = function C.Z0 -> 0 | C.Zpos p -> of_positive p | C.Zneg p -> -of_positive p

let rec triples_of = function
  | [] -> []
  | a :: b :: c :: rest -> ((nat a, nat b), nat c) :: triples_of rest
  | _ -> failwith "a triple needs three elements"

let show numbers = "[" ^ String.concat ", " (List.map string_of_int numbers) ^ "]"

let print_instance line =
  match List.map int_of_string (String.split_on_char ' ' line) with
  | size :: colors :: anchor :: elements ->
      let g = C.reduction { set_size = nat size; triples = triples_of elements } (nat colors) (z anchor) in
      let edges = List.sort compare (List.map (fun (u, v) -> [ of_z u; of_z v ]) g.edges) in
      let on_vertices f = show (List.map (fun v -> of_z (f v)) g.vertices) in
      Printf.printf "vertices %s edges %s initial %s target %s\n" (on_vertices Fun.id) (show (List.concat edges))
        (on_vertices g.initial) (on_vertices g.target)
  | _ -> failwith "a line needs a set size, a number of colors and an anchor"

let () = try while true do print_instance (read_line ()) done with End_of_file -> ()
