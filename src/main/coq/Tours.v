(** Evidence [tours].

    Each edge joins the center to a leaf, so a swap puts at most one leaf right. Sort the colors into any groups. Call a
    group untouched if the center wants none of its colors, its tokens are on the leaves that want them, and one of those
    leaves is wrong. The swap that first takes a token out of such a group leaves that leaf wrong. So each wrong leaf and
    each untouched group takes a swap of its own. *)
From TokenSwap Require Export Swaps.

Section Tours.
  Context (G : instance) (center : vertex) (group : color -> Z) (counted : list Z).

  Definition wrong_leaves : coloring -> Z := total G (fun c v => one_if (negb (v =? center) && negb (c =? target G v))).

  Definition untouched (f : coloring) (k : Z) : bool :=
    negb (group (target G center) =? k) &&
    forallb (fun v => eqb (group (f v) =? k) (group (target G v) =? k)) (vertices G) &&
    existsb (fun v => (group (target G v) =? k) && negb (f v =? target G v)) (vertices G).

  Definition still_to_do (f : coloring) : Z := wrong_leaves f + sum (fun k => one_if (untouched f k)) (distinct counted).

  Definition tours_bound : Z :=
    if forallb (fun e => (fst e =? center) || (snd e =? center)) (edges G) then still_to_do (initial G) else 0.

  Context (wf : well_formed G).

  Lemma untouched_iff f k : untouched f k = true <->
    group (target G center) <> k /\ (forall v, In v (vertices G) -> (group (f v) =? k) = (group (target G v) =? k)) /\
    exists v, In v (vertices G) /\ group (target G v) = k /\ f v <> target G v.
  Proof.
    unfold untouched. rewrite !andb_true_iff, forallb_forall, existsb_exists. setoid_rewrite eqb_true_iff.
    setoid_rewrite andb_true_iff. setoid_rewrite negb_true_iff. setoid_rewrite Z.eqb_neq. setoid_rewrite Z.eqb_eq. tauto.
  Qed.

  Lemma nothing_to_do f : alike G f (target G) -> still_to_do f = 0.
  Proof.
    intros H. unfold still_to_do, wrong_leaves, total. rewrite !sum_zero; [reflexivity|..].
    - intros k _. destruct (untouched f k) eqn:E; [|reflexivity]. apply untouched_iff in E as (_ & _ & v & ?%H & _ & ?). lia.
    - intros v ->%H. now rewrite Z.eqb_refl, andb_false_r.
  Qed.

  (** A swap touches only the group that its leaf wants, and then the leaf ends wrong. *)
  Lemma stays_untouched f leaf k : In center (vertices G) -> In leaf (vertices G) -> untouched f k = true ->
    untouched (swap (center, leaf) f) k = true \/ k = group (target G leaf) /\ f center <> target G leaf.
  Proof.
    intros Hcenter Hleaf (Hforeign & Hplaced & wrong & Hin & Hwants & Hwrong)%untouched_iff.
    pose proof (Hplaced _ Hcenter) as Hc. pose proof (Hplaced _ Hleaf) as Hl. revert Hc Hl.
    destruct (Z.eqb_spec (group (target G leaf)) k) as [E|E]; intros Hc Hl.
    - right. split; [congruence|]. revert Hc. compare_all; congruence.
    - left. apply untouched_iff. split; [assumption|]. split.
      + intros v Hv%Hplaced. revert Hc Hl Hv. unfold swap, across; simpl. compare_all; congruence.
      + exists wrong. unfold swap. rewrite across_other by congruence. auto.
  Qed.

  Lemma one_swap f leaf : In center (vertices G) -> In leaf (vertices G) -> leaf <> center ->
    still_to_do f - still_to_do (swap (center, leaf) f) <= 1.
  Proof.
    intros Hcenter Hleaf Hne. unfold still_to_do, wrong_leaves, total.
    set (ends_wrong := one_if (negb (f center =? target G leaf))).
    assert (Hgroups : sum (fun k => one_if (untouched f k)) (distinct counted)
                      <= sum (fun k => one_if (untouched (swap (center, leaf) f) k)) (distinct counted) + ends_wrong).
    { set (wanted := group (target G leaf)).
      assert (Hone : sum (fun k => if k =? wanted then ends_wrong else 0) (distinct counted) <= ends_wrong).
      { apply sum_at_most_once; [unfold ends_wrong; now compare_all|apply unseen_no_dup]. }
      eapply Z.le_trans; [|apply Z.add_le_mono_l, Hone]. rewrite <- sum_add. apply sum_le. intros k _. unfold ends_wrong, wanted.
      pose proof (stays_untouched f leaf k Hcenter Hleaf) as Hstays.
      destruct (untouched f k), (untouched (swap _ f) k); compare_all; simpl; intuition (lia || congruence). }
    rewrite !(sum_apart center leaf _ (vertices G)) by auto using vertices_differ.
    rewrite (sum_without_ext _ _ (fun v => one_if (_ && negb (swap _ f v =? _)))
                                 (fun v => one_if (negb (v =? center) && negb (f v =? target G v))))
      by (intros; unfold swap; now rewrite across_other).
    revert Hgroups. unfold ends_wrong, swap at 2 3. rewrite across_fst, across_snd. compare_all; cbn [negb andb one_if]; lia.
  Qed.

  Theorem tours_sound : price_at_least G tours_bound.
  Proof.
    unfold tours_bound. destruct forallb eqn:Hstar; [|now apply zero_bound]. rewrite forallb_forall in Hstar.
    intros s. change (solves G s) with (solution G (initial G) s). generalize (initial G). unfold price.
    induction s as [|[u v] s IH]; intros f Hs; [now rewrite nothing_to_do by apply Hs|].
    apply solution_cons in Hs as [He Hs]. rewrite sum_cons.
    pose proof (cost_positive _ wf _ He). destruct (edge_ends _ wf _ _ He) as (Hu & Hv & Huv).
    apply Hstar, orb_prop in He as [E%Z.eqb_eq|E%Z.eqb_eq]; simpl in E; subst.
    - pose proof (one_swap f v Hu Hv). apply IH in Hs. lia.
    - apply (solution_alike wf _ (swap (center, u) f)), IH in Hs; [pose proof (one_swap f u Hv Hu); lia|].
      intros w _. unfold swap, across; simpl. compare_all; congruence.
  Qed.
End Tours.
