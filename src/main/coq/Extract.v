(** Writes the checker as OCaml. Integers become those of Zarith, which do not overflow. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From TokenSwap Require Import Checker.

Extract Inlined Constant Z.add => "Big.add".
Extract Inlined Constant Z.sub => "Big.sub".
Extract Inlined Constant Z.mul => "Big.mul".
Extract Inlined Constant Z.eqb => "Big.equal".
Extract Inlined Constant Z.leb => "Big.leq".
Extract Inlined Constant Z.ltb => "Big.lt".
Extract Inlined Constant memo => "Big.memo".

Extraction "proven.ml" check.
