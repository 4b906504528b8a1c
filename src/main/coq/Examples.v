(** The specification is not vacuous: on small instances some claims hold, and their near misses do not. *)
From TokenSwap Require Import Checker.

(** The path 0 - 1 - 2, whose edges cost 2 and 5. Its colors have to be reversed. *)
Definition path : instance :=
  {| vertices := [0; 1; 2]; edges := [(0, 1); (1, 2)]; cost := fun e => if fst e =? 0 then 2 else 5;
     initial := fun v => v; target := fun v => 2 - v |}.

Definition cheap : list edge := [(0, 1); (1, 2); (0, 1)].
Definition dear : list edge := [(1, 2); (0, 1); (1, 2)].

Example cheap_solves : solves path cheap.
Proof. now apply is_solution_sound. Qed.

Example its_values : map (fun m => value path m cheap) [Length; Depth; Cost] = [3; 3; 9].
Proof. reflexivity. Qed.

Example disjoint_swaps_share_a_round : value path Depth [(0, 1); (2, 3); (1, 2)] = 2.
Proof. reflexivity. Qed.

Example too_few_swaps : ~ solves path [(0, 1); (1, 2)].
Proof. intros [_ H]. discriminate (H 0). now left. Qed.

Example swap_off_the_edges : ~ solves path [(0, 2)].
Proof. intros [H _]. now destruct (H (0, 2)) as [|[|]]; [left|..]. Qed.

Definition exactly (m : measure) (x : Z) : figure := {| measured := m; stated := x; lower_bound := x |}.

Definition row (l : list Z) : hint := row_of (map Number l).

(** The hints give the distance of each color from its target. That proves 2, and parity makes it 3. *)
Example three_swaps_are_optimal : holds path (Solved Optimal cheap 3 (exactly Length 3) None).
Proof.
  set (potential := row_of [Number 1; row_of [row [2; 1; 0]; row [1; 0; 1]; row [0; 1; 2]]]).
  apply (check_sound _ _ (row_of [row_of [row_of [row [0; 1; 2]; potential; Number 3]]])).
  vm_compute. reflexivity.
Qed.

Example dear_is_bounded : holds path (Solved Bounded dear 3 {| measured := Cost; stated := 12; lower_bound := 0 |} None).
Proof. apply (check_sound _ _ (Number 0)). vm_compute. reflexivity. Qed.

Example dear_is_not_optimal : ~ holds path (Solved Optimal dear 3 {| measured := Cost; stated := 12; lower_bound := 0 |} None).
Proof. intros (_ & _ & (_ & _ & H) & _). now apply (H eq_refl cheap cheap_solves). Qed.

Example bound_above_the_optimum : ~ holds path (Solved Bounded dear 3 {| measured := Cost; stated := 12; lower_bound := 10 |} None).
Proof. intros (_ & _ & (_ & H & _) & _). now apply (H cheap cheap_solves). Qed.

Example dear_loses_the_tie : ~ holds path (Solved Optimal dear 3 (exactly Depth 3) (Some (exactly Cost 12))).
Proof. intros (_ & _ & _ & _ & H & _). now apply (H cheap); [split; [apply cheap_solves|]|]. Qed.

Example path_is_not_infeasible : ~ holds path Infeasible.
Proof. intros H. exact (H cheap cheap_solves). Qed.

Example broken_path_is_infeasible :
  holds {| vertices := [0; 1; 2]; edges := [(0, 1)]; cost := fun _ => 1; initial := initial path; target := target path |} Infeasible.
Proof. apply (check_sound _ _ (row_of [row [2]; Number 2])). vm_compute. reflexivity. Qed.
