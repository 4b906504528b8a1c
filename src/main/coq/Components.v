(** Components, common divisors, and evidence [infeasible].

    If no edge leaves a set of vertices, a solution falls into one for that set and one for the rest. Their prices add up,
    and neither is deeper than the whole. If all costs share a divisor, the prices share it. No swap changes how many
    tokens a color has. *)
From TokenSwap Require Export Schedule.

Definition restrict (G : instance) (inside : vertex -> bool) : instance :=
  {| vertices := filter inside (vertices G); edges := filter (fun e => inside (fst e)) (edges G);
     cost := cost G; initial := initial G; target := target G |}.

Definition closed (G : instance) (inside : vertex -> bool) : bool :=
  forallb (fun e => eqb (inside (fst e)) (inside (snd e))) (edges G).

Definition outside (inside : vertex -> bool) (v : vertex) : bool := negb (inside v).

Section Restrict.
  Context (G : instance) (inside : vertex -> bool) (Hclosed : closed G inside = true).

  Let keep : list edge -> list edge := filter (fun e => inside (fst e)).

  Lemma same_side u v : In (u, v) (edges G) -> inside v = inside u.
  Proof. unfold closed in Hclosed. rewrite forallb_forall in Hclosed. now intros ?%Hclosed%eqb_prop. Qed.

  Lemma outside_closed : closed G (outside inside) = true.
  Proof. apply forallb_forall. intros [u v] H%same_side. unfold outside; simpl. rewrite H. apply eqb_reflx. Qed.

  Lemma restrict_well_formed : well_formed G -> well_formed (restrict G inside).
  Proof.
    intros wf. split; simpl.
    - apply NoDup_filter, wf.
    - intros u v [He Hu]%filter_In. rewrite !filter_In, (same_side u v He). apply (edge_ends _ wf) in He. tauto.
    - intros e [He _]%filter_In. now apply wf.
  Qed.

  Lemma origin_inside s w : incl s (edges G) -> inside w = true -> origin (keep s) w = origin s w /\ inside (origin s w) = true.
  Proof.
    intros Hs Hw. induction s as [|[u v] s IH]; [easy|]. apply incl_cons_inv in Hs as [He%same_side [E Hin]%IH].
    simpl. destruct (inside u) eqn:Hu; simpl; rewrite E; unfold across; simpl; compare_all; split; congruence.
  Qed.

  Lemma restrict_solves s : solves G s -> solves (restrict G inside) (keep s).
  Proof.
    intros [Hs Hend]. split; simpl.
    - intros e [? ?]%filter_In. apply filter_In. auto.
    - intros v [Hv Hin]%filter_In. rewrite <- Hend, !run_origin by assumption. f_equal. now apply origin_inside.
  Qed.

  Lemma fewer_swaps_no_deeper s : forall busy busier, (forall v, busy v <= busier v) -> last_round busy (keep s) <= last_round busier s.
  Proof.
    induction s as [|[u v] s IH]; intros busy busier H; [reflexivity|]. pose proof (H u). pose proof (H v).
    unfold keep. cbn [filter fst]. destruct (inside u); cbn [last_round].
    - apply Z.max_le_compat; [lia|]. apply IH. intros w. destruct (_ || _); [lia|apply H].
    - apply Z.max_le_iff. right. apply IH. intros w. compare_all; subst; cbn [orb]; try lia. apply H.
  Qed.

  Theorem restrict_depth bound : depth_at_least (restrict G inside) bound -> depth_at_least G bound.
  Proof. intros H s Hs%restrict_solves%H. rewrite Hs. now apply fewer_swaps_no_deeper. Qed.
End Restrict.

Theorem prices_add_up G inside here there : closed G inside = true ->
  price_at_least (restrict G inside) here -> price_at_least (restrict G (outside inside)) there -> price_at_least G (here + there).
Proof.
  intros Hclosed Hhere Hthere s Hs. unfold price. rewrite (sum_split _ (fun e => inside (fst e))). apply Z.add_le_mono.
  - now apply Hhere, restrict_solves.
  - apply Hthere, (restrict_solves G (outside inside)); auto using outside_closed.
Qed.

Definition with_costs (G : instance) (new_cost : edge -> Z) : instance :=
  {| vertices := vertices G; edges := edges G; cost := new_cost; initial := initial G; target := target G |}.

Definition divided (G : instance) (divisor : Z) : instance := with_costs G (fun e => cost G e / divisor).

Definition divides_costs (G : instance) (divisor : Z) : bool :=
  (0 <? divisor) && forallb (fun e => cost G e mod divisor =? 0) (edges G).

Section Divisor.
  Context (G : instance) (divisor : Z) (Hdivides : divides_costs G divisor = true).

  Lemma divided_exactly e : In e (edges G) -> cost G e = divisor * (cost G e / divisor).
  Proof.
    apply andb_prop in Hdivides as [?%Z.ltb_lt Hall]. rewrite forallb_forall in Hall.
    intros ?%Hall%Z.eqb_eq. apply Z.div_exact; lia.
  Qed.

  Lemma divided_well_formed : well_formed G -> well_formed (divided G divisor).
  Proof.
    intros wf. split; [apply wf..|]. simpl. intros e He. pose proof (divided_exactly e He). apply (cost_positive _ wf) in He.
    apply andb_prop in Hdivides as [?%Z.ltb_lt _]. nia.
  Qed.

  Theorem divided_sound bound : price_at_least (divided G divisor) bound -> price_at_least G (divisor * bound).
  Proof.
    intros H s Hs. unfold price. rewrite (sum_ext _ _ s (fun e He => divided_exactly e (proj1 Hs e He))), sum_mul.
    apply andb_prop in Hdivides as [?%Z.ltb_lt _]. apply Z.mul_le_mono_nonneg_l; [lia|]. exact (H s Hs).
  Qed.
End Divisor.

Definition unbalanced (G : instance) (c : color) : bool :=
  negb (total G (fun a _ => one_if (a =? c)) (initial G) =? total G (fun a _ => one_if (a =? c)) (target G)).

Theorem unbalanced_sound G c : well_formed G -> unbalanced G c = true -> forall s, ~ solves G s.
Proof.
  intros wf H%negb_true_iff%Z.eqb_neq s. revert H. change (solves G s) with (solution G (initial G) s). generalize (initial G).
  induction s as [|[u v] s IH]; intros f H Hs; [apply H, total_alike, Hs|].
  apply solution_cons in Hs as [He Hs]. revert Hs. apply IH.
  pose proof (total_swap wf (fun a _ => one_if (a =? c)) f u v He) as Hsame. cbv beta in Hsame. lia.
Qed.
