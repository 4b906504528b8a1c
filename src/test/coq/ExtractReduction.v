(** Extracts the construction of Matching.v for ProvenReductionTest. Numbers keep Coq's own arithmetic. *)
From Coq Require Import ExtrOcamlBasic.
From TokenSwap Require Import Matching.

Extraction "construction.ml" reduction.
