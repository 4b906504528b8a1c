(* Usage: recheck HINT_PROGRAM PATH... Prints a line for each certificate.
   "verified" is true in one place only: where Proven.check has accepted the claim that is printed. *)
open Json

(* Past the first size a file would not fit the memory here, and past the second "tokenswap check" rejects it too. *)
let max_bytes = 200_000_000
let max_valid_bytes = 1_000_000_000

let load folder name =
  let path = Filename.concat folder name in
  match Unix.lstat path with
  | { st_kind = S_REG; st_size; _ } ->
      let past limit = Printf.sprintf "%s is longer than the limit of %d bytes" name limit in
      if st_size > max_valid_bytes then malformed "%s" (past max_valid_bytes);
      if st_size > max_bytes then raise (Reader.Too_large (past max_bytes));
      let file = open_in_bin path in
      parse name (Fun.protect ~finally:(fun () -> close_in file) (fun () -> really_input_string file st_size))
  | _ | (exception Unix.Unix_error _) -> malformed "%s is missing, or is no plain file" name

let hint_program = lazy (Unix.open_process_args Sys.argv.(1) [| Sys.argv.(1) |])

let ask_for_hints folder =
  try
    let answers, questions = Lazy.force hint_program in
    Printf.fprintf questions "%s\000%!" folder;
    parse "the hints" (input_line answers)
  with End_of_file | Sys_error _ | Unix.Unix_error _ | Malformed _ -> Null

let rec hint_of : Json.t -> Proven.hint = function
  | Int number -> Number number
  | Array items ->
      let row = Array.map hint_of items and size = Z.of_int (Array.length items) and missing = hint_of Null in
      Row (size, fun i -> if Big.leq Z.zero i && Big.lt i size then row.(Big.word i) else missing)
  | _ -> Number Z.zero

let rejected reason = (Bool false, of_text reason)

let judge (read : Reader.t) folder =
  match ask_for_hints folder with
  | Object [ ("hints", hints) ] -> (
      match Proven.check read.instance read.claim (hint_of hints) with
      | Accepted -> (Bool true, Null)
      | MalformedInstance -> rejected "an edge is a loop, or its cost is not positive"
      | NoSolution -> rejected "the swaps are no solution"
      | WrongFigure -> rejected "the length, depth or cost is not that of the swaps"
      | BoundFallsShort -> rejected "the lower bound falls short, so the swaps are not proven optimal"
      | EvidenceFails -> rejected "the evidence does not prove the claim")
  | Object [ ("rejected", (String _ as reason)) ] -> (Bool false, reason)
  | Object [ ("outside", (String _ as reason)) ] -> (Null, reason)
  | _ -> (Null, of_text "Java gave no hints")

(* Returns the exit code: 0 for verified, 1 for rejected and 3 for no verdict. *)
let recheck folder =
  let name = ref (of_text (Filename.basename folder)) in
  let claim = ref (List.map (fun key -> (key, Null)) [ "objective"; "status"; "length"; "lower_bound" ]) in
  let verified, reason =
    try
      let instance = load folder "instance.json" in
      let read = Reader.read instance (load folder "certificate.json") in
      name := (fst read).name;
      claim := Reader.describe read;
      judge (fst read) folder
    with
    | Malformed reason | Sys_error reason -> rejected reason
    | Reader.Too_large reason -> (Null, of_text reason)
    | Stack_overflow | Out_of_memory -> (Null, of_text "the stack or the memory is full")
  in
  let line = [ ("name", !name); ("verified", verified) ] @ !claim @ [ ("reason", reason); ("path", of_text folder) ] in
  print_endline (to_string (Object line));
  match verified with Bool true -> 0 | Bool false -> 1 | _ -> 3

let folders_at path =
  let inside name = Filename.concat path name in
  if Sys.file_exists (inside "certificate.json") || Sys.file_exists (inside "instance.json") then [ path ]
  else
    let is_folder name = name.[0] <> '.' && Sys.file_exists (inside name) && Sys.is_directory (inside name) in
    match List.sort compare (List.filter is_folder (Array.to_list (Sys.readdir path))) with
    | [] -> raise (Sys_error (path ^ ": no certificate is in this folder"))
    | names -> List.map inside names

let () =
  Sys.set_signal Sys.sigpipe Signal_ignore;
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200 };
  let codes_at path =
    try List.map recheck (folders_at path) with Sys_error reason -> prerr_endline ("recheck: " ^ reason); [ 2 ]
  in
  let codes = List.concat_map codes_at (List.tl (List.tl (Array.to_list Sys.argv))) in
  exit (Option.value (List.find_opt (fun code -> List.mem code codes) [ 1; 2; 3 ]) ~default:0)
