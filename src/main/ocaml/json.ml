(* A strict parser: UTF-8, keys of small letters that do not repeat, and numbers without exponents. *)

type t =
  | Null
  | Bool of bool
  | Int of Z.t
  | Decimal of Z.t * int (* the digits, and how many of them follow the point *)
  | String of string (* in the one spelling of [escape] *)
  | Array of t array
  | Object of (string * t) list

exception Malformed of string

let malformed format = Printf.ksprintf (fun reason -> raise (Malformed reason)) format
let max_nesting = 200
let max_digits = 400
let max_keys = 100

(* Spells a character in plain ASCII, so that equal strings look equal and any string can be printed. *)
let rec escape code =
  if code > 0xFFFF then escape (0xD7C0 + (code lsr 10)) ^ escape (0xDC00 + (code land 0x3FF))
  else if code < 0x20 || code > 0x7E || code = 0x22 || code = 0x5C then Printf.sprintf "\\u%04x" code
  else String.make 1 (Char.chr code)

(* The character that starts at a byte, and its number of bytes. *)
let decode text at =
  let byte i = if at + i < String.length text then Char.code text.[at + i] else 0 in
  let size = if byte 0 < 0x80 then 1 else if byte 0 < 0xE0 then 2 else if byte 0 < 0xF0 then 3 else 4 in
  let code = ref (if size = 1 then byte 0 else byte 0 land (0x7F lsr size)) and again = Buffer.create 4 in
  for i = 1 to size - 1 do code := (!code lsl 6) lor (byte i land 0x3F) done;
  if Uchar.is_valid !code then Buffer.add_utf_8_uchar again (Uchar.of_int !code);
  if Buffer.contents again = String.init size (fun i -> Char.chr (byte i)) then Some (!code, size) else None

let of_text text =
  let rec from at =
    if at >= String.length text then []
    else
      let code, size = Option.value (decode text at) ~default:(0xFFFD, 1) in
      escape code :: from (at + size)
  in
  String (String.concat "" (from 0))

let parse file text =
  let at = ref 0 in
  let require holds expected = if not holds then malformed "%s: expected %s at byte %d" file expected (!at + 1) in
  let peek () = if !at < String.length text then text.[!at] else '\000' in
  let skip wanted = while wanted (peek ()) do incr at done in
  let span wanted = let start = !at in skip wanted; String.sub text start (!at - start) in
  let skip_space () = skip (function ' ' | '\t' | '\r' | '\n' -> true | _ -> false) in
  let take_here symbol = peek () = symbol && (incr at; true) in
  let take symbol = skip_space (); take_here symbol in
  let digits () = span (function '0' .. '9' -> true | _ -> false) in
  let number () =
    let sign = if take_here '-' then "-" else "" in
    let whole = digits () in
    require (whole <> "" && (whole = "0" || whole.[0] <> '0')) "a value";
    let has_point = take_here '.' in
    let fraction = if has_point then digits () else "" in
    let length = String.length whole + String.length fraction in
    require (length <= max_digits && if has_point then fraction <> "" else sign = "" || whole <> "0") "a number";
    let all = sign ^ whole ^ fraction in
    let value = if length < 18 then Z.of_int (int_of_string all) else Z.of_string_base 10 all in
    if has_point then Decimal (value, String.length fraction) else Int value
  in
  let one_of letters expected =
    require (String.contains letters (peek ())) expected;
    incr at;
    String.index letters text.[!at - 1]
  in
  let character () =
    if not (take_here '\\') then (
      require (peek () >= ' ') "a closing quote";
      require (decode text !at <> None) "UTF-8";
      let code, size = Option.get (decode text !at) in
      at := !at + size;
      code)
    else if take_here 'u' then
      let digit code _ = (16 * code) + (one_of "0123456789abcdef0123456789ABCDEF" "a hexadecimal digit" mod 16) in
      List.fold_left digit 0 [ 1; 2; 3; 4 ]
    else Char.code "\"\\/\b\012\n\r\t".[one_of "\"\\/bfnrt" "an escape"]
  in
  let rec value depth =
    require (depth <= max_nesting) "less nesting";
    if take '[' then Array (Array.of_list (List.rev (if take ']' then [] else items depth [])))
    else if take '{' then Object (List.rev (if take '}' then [] else members depth []))
    else if take '"' then (
      let spelled = Buffer.create 16 in
      while not (take_here '"') do Buffer.add_string spelled (escape (character ())) done;
      String (Buffer.contents spelled))
    else if peek () < 'a' then number ()
    else
      match span (function 'a' .. 'z' -> true | _ -> false) with
      | "null" -> Null
      | word -> require (word = "true" || word = "false") "a value"; Bool (word = "true")
  and items depth before =
    let all = value (depth + 1) :: before in
    if take ',' then items depth all else (require (take ']') "',' or ']'"; all)
  and members depth before =
    require (take '"' && List.length before < max_keys) "a key";
    let key = span (function 'a' .. 'z' | '_' -> true | _ -> false) in
    require (take_here '"' && (not (List.mem_assoc key before)) && take ':') "a new key of small letters, and ':'";
    let all = (key, value (depth + 1)) :: before in
    if take ',' then members depth all else (require (take '}') "',' or '}'"; all)
  in
  let root = value 1 in
  skip_space ();
  require (!at = String.length text) "the end";
  root

let rec to_string = function
  | Null -> "null"
  | Bool truth -> string_of_bool truth
  | Int number | Decimal (number, 0) -> Z.to_string number
  | Decimal (digits, places) ->
      let text = String.make (places + 1) '0' ^ Z.to_string (Z.abs digits) in
      let point = String.length text - places in
      let whole = Z.to_string (Z.of_string_base 10 (String.sub text 0 point)) in
      (if Z.sign digits < 0 then "-" else "") ^ whole ^ "." ^ String.sub text point places
  | String spelled -> "\"" ^ spelled ^ "\""
  | Array items -> "[" ^ String.concat "," (List.map to_string (Array.to_list items)) ^ "]"
  | Object members ->
      "{" ^ String.concat "," (List.map (fun (key, value) -> "\"" ^ key ^ "\":" ^ to_string value) members) ^ "}"
