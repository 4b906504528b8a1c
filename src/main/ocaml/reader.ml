(* Reads instance.json and the claim of certificate.json into the terms of Spec.v. The evidence is left to the hints.

   Vertices are numbered in their order, and colors by their first appearance in "initial" and then "target". An edge or a
   swap has its lower end first. Costs are whole numbers of the finest decimal place in the files. *)
open Json

exception Too_large of string

let max_clique = 1000

type t = { name : Json.t; instance : Proven.instance; claim : Proven.claim; places : int }

let field key = function
  | Object members when List.mem_assoc key members -> List.assoc key members
  | _ -> malformed "'%s' is missing" key

let has key = function Object members -> List.mem_assoc key members | _ -> false

let only keys = function
  | Object members -> List.iter (fun (key, _) -> if not (List.mem key keys) then malformed "'%s' is unknown" key) members
  | _ -> malformed "expected an object"

let array key root = match field key root with Array items -> items | _ -> malformed "'%s' is no array" key
let integer key root = match field key root with Int number -> number | _ -> malformed "'%s' is no integer" key
let places_of = function Decimal (_, places) -> places | _ -> 0

let in_units places = function
  | Int number -> Z.mul number (Z.pow (Z.of_int 10) places)
  | Decimal (digits, own) -> Z.mul digits (Z.pow (Z.of_int 10) (places - own))
  | _ -> malformed "a cost is no number"

(* Gives a name the next number, unless it has one. *)
let number table name =
  (match name with Int _ | String _ | Null -> () | _ -> malformed "a name is an integer, a string or null");
  if not (Hashtbl.mem table name) then Hashtbl.add table name (Z.of_int (Hashtbl.length table));
  Hashtbl.find table name

let read_vertices root count =
  let numbers = Hashtbl.create ~random:true count in
  let names =
    if field "vertices" root = Int (Z.of_int count) then Array.init count (fun v -> Int (Z.of_int v))
    else array "vertices" root
  in
  Array.iter (fun name -> ignore (number numbers name)) names;
  if Hashtbl.length numbers <> count || Array.length names <> count || Array.length (array "target" root) <> count then
    malformed "each vertex needs one name of its own, one initial color and one target color";
  numbers

(* An edge or a swap, and what follows its two ends. *)
let read_pair numbers = function
  | Array [| u; v |] | Array [| u; v; _ |] when not (Hashtbl.mem numbers u && Hashtbl.mem numbers v) ->
      malformed "an edge or a swap has an unknown vertex"
  | Array (([| u; v |] | [| u; v; _ |]) as items) ->
      let u = Hashtbl.find numbers u and v = Hashtbl.find numbers v in
      ((Z.min u v, Z.max u v), if Array.length items = 3 then Some items.(2) else None)
  | _ -> malformed "an edge or a swap is not two vertices"

let read_edges root numbers count =
  if not (has "graph" root) then Array.map (read_pair numbers) (array "edges" root)
  else if field "graph" root <> String ("complete:" ^ string_of_int count) then malformed "'graph' is not the clique"
  else if count > max_clique then raise (Too_large (Printf.sprintf "a clique may have up to %d vertices" max_clique))
  else Array.concat (List.init count (fun v -> Array.init v (fun u -> ((Z.of_int u, Z.of_int v), None))))

let read_measures root : Proven.measure list =
  match (Z.to_string (integer "format" root), if has "objective" root then Some (field "objective" root) else None) with
  | "1", None | "2", Some (String "length") -> [ Length ]
  | "2", Some (String "depth") -> [ Depth ]
  | "2", Some (String "cost") -> [ Cost ]
  | "2", Some (String "depth,length") -> [ Depth; Length ]
  | "2", Some (String "depth,cost") -> [ Depth; Cost ]
  | _ -> malformed "the format or the objective is unknown"

let key_of : Proven.measure -> string = function Length -> "length" | Depth -> "depth" | Cost -> "cost"
let bound_keys = [ "lower_bound"; "second_lower_bound" ]

let read_claim root numbers measures places : Proven.claim =
  let bounds = List.filteri (fun i _ -> i < List.length measures) bound_keys in
  let figure measured bound : Proven.figure =
    let amount key holder = if measured = Proven.Cost then in_units places (field key holder) else integer key holder in
    { measured; stated = amount (key_of measured) root; lower_bound = amount "value" (field bound root) }
  in
  let swap pair = match read_pair numbers pair with edge, None -> edge | _ -> malformed "a swap is not two vertices" in
  let swaps = Array.to_list (Array.map swap (array "swaps" root)) in
  only ([ "format"; "objective"; "status"; "length"; "swaps" ] @ bounds @ List.map key_of measures) root;
  match field "status" root with
  | String "infeasible" when swaps = [] && field "length" root = Null -> Infeasible
  | String (("optimal" | "bounded") as status) ->
      let figures = List.map2 figure measures bounds in
      let how : Proven.status = if status = "optimal" then Optimal else Bounded in
      Solved (how, swaps, integer "length" root, List.hd figures, List.nth_opt figures 1)
  | _ -> malformed "the status is unknown, or infeasible with swaps"

let read root certificate =
  only [ "name"; "vertices"; (if has "graph" root then "graph" else "edges"); "initial"; "target" ] root;
  let count = Array.length (array "initial" root) in
  let numbers = read_vertices root count in
  let edges = read_edges root numbers count in
  let measures = read_measures certificate in
  let places_in key holder = if has key holder then places_of (field key holder) else 0 in
  let in_bound key = if has key certificate then places_in "value" (field key certificate) else 0 in
  let claimed = List.fold_left max (places_in "cost" certificate) (List.map in_bound bound_keys) in
  let places = Array.fold_left (fun most (_, cost) -> max most (Option.fold ~none:0 ~some:places_of cost)) claimed edges in
  let costs = Hashtbl.create ~random:true (Array.length edges) in
  let add (edge, cost) =
    if Hashtbl.mem costs edge then malformed "an edge is listed twice";
    if Option.is_some cost <> List.mem Proven.Cost measures then malformed "edges have costs exactly if the objective has";
    Hashtbl.add costs edge (Option.fold ~none:Z.one ~some:(in_units places) cost)
  in
  Array.iter add edges;
  let colors = Hashtbl.create ~random:true count in
  let coloring key =
    let by_vertex = Array.map (number colors) (array key root) in
    fun v -> if Big.leq Z.zero v && Big.lt v (Z.of_int count) then by_vertex.(Big.word v) else Z.zero
  in
  let initial = coloring "initial" in
  let target = coloring "target" in
  let cost edge = Option.value (Hashtbl.find_opt costs edge) ~default:Z.one in
  let edges = List.sort compare (Array.to_list (Array.map fst edges)) in
  let instance : Proven.instance = { vertices = List.init count Z.of_int; edges; cost; initial; target } in
  let name = match field "name" root with String _ as name -> name | _ -> malformed "'name' is no string" in
  ({ name; instance; claim = read_claim certificate numbers measures places; places }, measures)

(* The claim that the checker is given, under the keys that "tokenswap check --json" prints. *)
let describe ({ instance; claim; places; _ }, measures) =
  let amount (x : Proven.figure) number = Decimal (number, if x.measured = Cost then places else 0) in
  let figure bound (x : Proven.figure) =
    (bound, amount x x.lower_bound) :: (if x.measured = Length then [] else [ (key_of x.measured, amount x x.stated) ])
  in
  let size list = Int (Z.of_int (List.length list)) in
  [ ("vertices", size instance.vertices); ("edges", size instance.edges) ]
  @ ("objective", String (String.concat "," (List.map key_of measures)))
    :: (match claim with
       | Infeasible -> [ ("status", String "infeasible"); ("length", Null); ("lower_bound", Null) ]
       | Solved (how, _, count, first, second) ->
           [ ("status", String (if how = Optimal then "optimal" else "bounded")); ("length", Int count) ]
           @ figure "lower_bound" first
           @ Option.fold ~none:[] ~some:(figure "second_lower_bound") second)
