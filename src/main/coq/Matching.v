(** 3-dimensional matching, and the paper's reduction from it to Colored Token Swapping.
    With Spec.v, this is all that the theorem at the end of Reduction.v speaks of. *)
From TokenSwap Require Export Spec.

(** * 3-dimensional matching *)

(** The sets X, Y and Z. Each numbers its elements from 0 to [set_size] - 1. *)
Inductive axis := SetX | SetY | SetZ.

Notation triple := (nat * nat * nat)%type (only parsing).

Definition element (a : axis) (t : triple) : nat :=
  let '(x, y, z) := t in match a with SetX => x | SetY => y | SetZ => z end.

Record triple_system := { set_size : nat; triples : list triple }.

Definition in_range (T : triple_system) : Prop := forall a t, In t (triples T) -> (element a t < set_size T)%nat.

(** As many triples as a set has elements, which together contain every element. *)
Definition perfect_matching (T : triple_system) (chosen : list triple) : Prop :=
  incl chosen (triples T) /\
  length chosen = set_size T /\
  (forall a k, (k < set_size T)%nat -> In k (map (element a) chosen)).

(** * The reduction

    The vertices are the triples, then X, Y and Z, then a path with one vertex for each color beyond the third. *)

Section Construction.
  Context (T : triple_system) (color_count : nat) (anchor : vertex).

  Local Notation n := (Z.of_nat (length (triples T))).
  Local Notation m := (Z.of_nat (set_size T)).

  Definition element_vertex (a : axis) (k : nat) : vertex :=
    match a with SetX => n | SetY => n + m | SetZ => n + 2 * m end + Z.of_nat k.

  Definition path_start : vertex := n + 3 * m.

  Definition triple_at (i : nat) : triple := nth i (triples T) (0, 0, 0)%nat.

  (** The edge from triple number i to one of its three elements. *)
  Definition spoke (i : nat) (a : axis) : edge := (Z.of_nat i, element_vertex a (element a (triple_at i))).

  Definition spokes_of (i : nat) : list edge := map (spoke i) [SetX; SetY; SetZ].

  (** The path hangs from the anchor if that is a triple or an element, and stands alone otherwise. *)
  Definition path_edges : list edge :=
    let path := map (fun j => path_start + Z.of_nat j) (seq 0 (color_count - 3)) in
    if (0 <=? anchor) && (anchor <? path_start) then combine (anchor :: path) path else combine path (tl path).

  (** Color 1 on the triples, the given colors on X, Y and Z, and 4, 5, ... along the path. *)
  Definition paint (x y z : color) : coloring := fun v =>
    if v <? n then 1 else if v <? n + m then x else if v <? n + 2 * m then y else if v <? path_start then z
    else 4 + (v - path_start).

  Definition reduction : instance := {|
    vertices := map Z.of_nat (seq 0 (length (triples T) + 3 * set_size T + (color_count - 3)));
    edges := flat_map spokes_of (seq 0 (length (triples T))) ++ path_edges;
    cost := fun _ => 1;
    initial := paint 2 3 1;
    target := paint 1 2 3
  |}.
End Construction.

(** * Examples *)

Example one_triple_gives_a_star :
  let G := reduction {| set_size := 1; triples := [(0, 0, 0)%nat] |} 3 0 in
  vertices G = [0; 1; 2; 3] /\ edges G = [(0, 1); (0, 2); (0, 3)] /\
  map (initial G) (vertices G) = [1; 2; 3; 1] /\ map (target G) (vertices G) = [1; 1; 2; 3] /\
  map (run (edges G) (initial G)) (vertices G) = map (target G) (vertices G).
Proof. now compute. Qed.

Example two_triples_and_five_colors :
  let G := reduction {| set_size := 2; triples := [(0, 1, 0); (1, 0, 1)]%nat |} 5 2 in
  edges G = [(0, 2); (0, 5); (0, 6); (1, 3); (1, 4); (1, 7); (2, 8); (8, 9)] /\
  map (initial G) (vertices G) = [1; 1; 2; 2; 3; 3; 1; 1; 4; 5] /\
  map (target G) (vertices G) = [1; 1; 1; 1; 2; 2; 3; 3; 4; 5].
Proof. now compute. Qed.
