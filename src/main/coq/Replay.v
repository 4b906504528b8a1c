(** The upper bound: the swaps are replayed and measured, with tables in place of the specification's functions. *)
From TokenSwap Require Export Schedule.

Definition is_well_formed (G : instance) : bool :=
  let known := set_of (vertices G) in
  all_differ (vertices G) &&
  forallb (fun e => has known (fst e) && has known (snd e) && negb (fst e =? snd e) && (0 <? cost G e)) (edges G).

Lemma is_well_formed_sound G : is_well_formed G = true -> well_formed G.
Proof.
  intros [Hdiffer%all_differ_sound H]%andb_prop. rewrite forallb_forall in H.
  split; [assumption|intros u v He%H|intros e He%H]; revert He;
    rewrite !andb_true_iff, !has_set_of, negb_true_iff, Z.eqb_neq, Z.ltb_lt; tauto.
Qed.

Definition neighbors (table : Map.t (Map.t bool)) : vertex -> Map.t bool := patched (fun _ => Map.empty _) table.

Definition edge_table (l : list edge) : Map.t (Map.t bool) :=
  fold_right (fun e table => Map.add (fst e) (Map.add (snd e) true (neighbors table (fst e))) table) (Map.empty _) l.

Lemma edge_table_sound l u v : has (neighbors (edge_table l) u) v = true -> In (u, v) l.
Proof.
  induction l as [|[a b] l IH]; simpl; [discriminate|]. unfold neighbors at 1. rewrite patched_add.
  compare_all; [subst|now right; apply IH]. unfold has. rewrite patched_add. compare_all; [left; congruence|now right; apply IH].
Qed.

Fixpoint replay (start : coloring) (swaps : list edge) (moved : Map.t color) : Map.t color :=
  match swaps with
  | [] => moved
  | (u, v) :: later => replay start later (Map.add u (patched start moved v) (Map.add v (patched start moved u) moved))
  end.

Lemma replay_runs start s : forall moved w, patched start (replay start s moved) w = run s (patched start moved) w.
Proof.
  induction s as [|[u v] s IH]; intros; [reflexivity|]. cbn [replay run]. rewrite IH, !run_origin, !patched_add.
  unfold swap, across; simpl. now compare_all.
Qed.

Definition is_solution (G : instance) (swaps : list edge) : bool :=
  let table := edge_table (edges G) in
  let final := replay (initial G) swaps (Map.empty _) in
  forallb (fun e => has (neighbors table (fst e)) (snd e)) swaps &&
  forallb (fun v => patched (initial G) final v =? target G v) (vertices G).

Theorem is_solution_sound G s : is_solution G s = true -> solves G s.
Proof.
  intros [Hedges Hend]%andb_prop. rewrite forallb_forall in Hedges, Hend. split.
  - intros [u v] H%Hedges. now apply edge_table_sound.
  - intros v <-%Hend%Z.eqb_eq. now rewrite replay_runs.
Qed.

Fixpoint count_rounds (busy : Map.t Z) (swaps : list edge) : Z :=
  match swaps with
  | [] => 0
  | (u, v) :: later =>
      let round := 1 + Z.max (patched (fun _ => 0) busy u) (patched (fun _ => 0) busy v) in
      Z.max round (count_rounds (Map.add u round (Map.add v round busy)) later)
  end.

Lemma count_rounds_right s : forall table busy, (forall v, patched (fun _ => 0) table v = busy v) ->
  count_rounds table s = last_round busy s.
Proof.
  induction s as [|[u v] s IH]; intros table busy H; [reflexivity|]. cbn [count_rounds last_round]. rewrite !H. f_equal.
  apply IH. intros w. rewrite !patched_add, H. now compare_all.
Qed.

Definition measure_of (G : instance) (m : measure) (swaps : list edge) : Z :=
  match m with Length => sum (fun _ => 1) swaps | Depth => count_rounds (Map.empty _) swaps | Cost => price G swaps end.

Theorem measure_of_right G m s : measure_of G m s = value G m s.
Proof. destruct m; unfold measure_of, value; [rewrite sum_const; lia|now apply count_rounds_right|reflexivity]. Qed.
