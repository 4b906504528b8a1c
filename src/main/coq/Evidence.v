(** The lower bound: which argument each hint calls for. Java's [ProofHints] writes them in this layout.

    A part is [[vertices, evidence, value]], for one component. Evidence is an array that starts with its kind, and speaks
    of the costs over their common divisor, as does the value. Evidence that does not hold gives the bound 0. *)
From TokenSwap Require Export Components Cut Guides Inversions Packing Tours DepthFormula.

Definition members (h : hint) : vertex -> bool := has (set_of (numbers h)).

Definition pair_potential_of (h : hint) : pair_potential :=
  let in_table table := fun i j => entry2 (item (item table i) j) in
  {| values := in_table (item h 0); multipliers := in_table (item h 1); slope_rise := entry h 2; slope_run := entry h 3 |}.

Definition price_by (G : instance) (h : hint) : Z :=
  let table := entry2 (item h 1) in
  match entry h 0 with
  | 1 => potential_bound G table
  | 2 => pairs_bound G (pair_potential_of (item h 1))
  | 3 => meetings_bound G table (entry h 2)
  | 4 => inversions_bound G (entry (item h 2)) table
  | 5 => search_bound (if flag h 4 then reversed G else G) table
                      (if size_of (item h 2) =? 0 then None else Some (pair_potential_of (item h 2))) (entry h 3)
  | 6 => tours_bound G (entry h 2) (entry (item h 1)) (numbers (item h 3))
  | 7 => packing_bound G (entry (item h 2)) table (entry h 3)
  | _ => 0
  end.

Lemma price_by_sound G h : well_formed G -> price_at_least G (price_by G h).
Proof.
  intros wf. unfold price_by. destruct (entry h 0) as [|[[[]|[]|]|[[]|[]|]|]|];
    auto using zero_bound, potential_sound, pairs_sound, meetings_sound, inversions_sound, tours_sound, packing_sound.
  destruct (flag h 4); [apply reversed_sound|]; auto using search_bound_sound, reversed_well_formed.
Qed.

(** Parity takes a sum over all pairs, so it is left alone where the evidence suffices. *)
Definition price_of_part (G : instance) (part : hint) : Z :=
  let divisor := fold_left (fun common e => Z.gcd common (cost G e)) (edges G) 0 in
  if divides_costs G divisor then
    let reduced := divided G divisor in
    let bound := price_by reduced (item part 1) in
    divisor * if entry part 2 <=? bound then bound else round_to_parity reduced bound
  else 0.

Lemma price_of_part_sound G part : well_formed G -> price_at_least G (price_of_part G part).
Proof.
  intros wf. unfold price_of_part. destruct divides_costs eqn:E; [|now apply zero_bound].
  apply (divided_well_formed _ _ E) in wf. apply (divided_sound _ _ E). compare_all; auto using parity_sound, price_by_sound.
Qed.

Fixpoint least_price (G : instance) (parts : list hint) : Z :=
  match parts with
  | [] => 0
  | part :: others =>
      let inside := memo (room G) (members (item part 0)) in
      if closed G inside then price_of_part (restrict G inside) part + least_price (restrict G (outside inside)) others else 0
  end.

Theorem least_price_sound parts : forall G, well_formed G -> price_at_least G (least_price G parts).
Proof.
  induction parts as [|part others IH]; intros G wf; cbn [least_price]; [now apply zero_bound|].
  destruct closed eqn:E; [|now apply zero_bound].
  apply (prices_add_up _ _ _ _ E); auto using price_of_part_sound, restrict_well_formed, outside_closed.
Qed.

Definition fact_of (h : hint) : fact :=
  match entry h 0 with
  | 1 => Holds (Z.to_nat (entry h 1)) (entry h 2) (entry h 3)
  | 2 => Pairs (Z.to_nat (entry h 1)) (entry h 2) (entry h 3)
  | _ => Always
  end.

Definition step_of (h : hint) : step := {| concludes := numbers (item h 0); because := numbers (item h 1) |}.

Definition proves_depth (G : instance) (h : hint) (bound : Z) : bool :=
  match entry h 0 with
  | 1 => proves_reach G (entry (item h 1)) (entry h 2) bound
  | 2 => proves_cut G (members (item h 1)) (members (item h 2)) (members (item h 3)) bound
  | 3 => refutes_depth G (Z.to_nat (bound - 1))
                       (memo (size_of (item h 1)) (fun variable => map fact_of (items (item (item h 1) variable))))
                       (entry2 (item h 2)) (entry2 (item h 3)) (map step_of (items (item h 4)))
  | _ => false
  end.

Lemma proves_depth_sound G h bound : well_formed G -> 0 < bound -> proves_depth G h bound = true -> needs_rounds G bound.
Proof.
  intros wf Hbound. unfold proves_depth. destruct (entry h 0) as [|[[]|[]|]|]; try discriminate.
  - intros H%depth_formula_sound; [|assumption]. now replace bound with (Z.of_nat (Z.to_nat (bound - 1)) + 1) by lia.
  - now apply cut_sound.
  - now apply reach_sound.
Qed.

Definition depth_of_part (G : instance) (part : hint) : Z :=
  let inside := members (item part 0) in
  let bound := entry part 2 in
  if (0 <? bound) && closed G inside && proves_depth (restrict G inside) (item part 1) bound then bound else 0.

Definition least_depth (G : instance) (parts : list hint) : Z := fold_right (fun part => Z.max (depth_of_part G part)) 0 parts.

Theorem least_depth_sound G parts : well_formed G -> depth_at_least G (least_depth G parts).
Proof.
  intros wf s Hs. induction parts as [|part others IH]; [apply last_round_nonneg|]. apply Z.max_lub; [|assumption].
  unfold depth_of_part. destruct (_ && _) eqn:E; [|apply last_round_nonneg].
  apply andb_prop in E as [[Hbound%Z.ltb_lt Hclosed]%andb_prop Hproves]. pose proof (restrict_well_formed _ _ Hclosed wf).
  apply (restrict_depth G (members (item part 0))); eauto using needs_rounds_sound, proves_depth_sound.
Qed.

Definition least_value (G : instance) (m : measure) (parts : hint) : Z :=
  match m with
  | Length => least_price (with_costs G (fun _ => 1)) (items parts)
  | Depth => least_depth G (items parts)
  | Cost => least_price G (items parts)
  end.

Theorem least_value_sound G m parts s : well_formed G -> solves G s -> least_value G m parts <= value G m s.
Proof.
  intros wf Hs. destruct m; [|now apply least_depth_sound|now apply least_price_sound].
  unfold value. rewrite <- (Z.mul_1_l (Z.of_nat _)), <- sum_const.
  apply (least_price_sound _ (with_costs G (fun _ => 1))); [|exact Hs]. split; [apply wf..|reflexivity].
Qed.

(** The hint is [[vertices, color]]. *)
Definition proves_infeasible (G : instance) (h : hint) : bool :=
  let inside := members (item h 0) in closed G inside && unbalanced (restrict G inside) (entry h 1).

Theorem proves_infeasible_sound G h s : well_formed G -> proves_infeasible G h = true -> ~ solves G s.
Proof.
  intros wf [Hclosed H]%andb_prop Hs%(restrict_solves _ _ Hclosed). revert Hs.
  apply (unbalanced_sound _ (entry h 1)); auto using restrict_well_formed.
Qed.
