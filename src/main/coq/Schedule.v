(** A solution of some depth, seen round by round: in each round each vertex has a partner, or is its own.

    The bounds on the depth speak of such schedules. They may assume that no edge swaps in two rounds in a row and that no
    equal colors swap, because leaving such swaps out keeps the end and adds no round. *)
From TokenSwap Require Export Swaps.

Definition depth : list edge -> Z := last_round (fun _ => 0).

Definition depth_at_least (G : instance) (bound : Z) : Prop := forall s, solves G s -> bound <= depth s.

Lemma last_round_nonneg s : forall busy, 0 <= last_round busy s.
Proof. induction s as [|[u v] s IH]; intros; cbn [last_round]; [lia|]. now apply Z.max_le_iff; right. Qed.

(** Where the token that is on v after t rounds has started. *)
Fixpoint source (partner : nat -> vertex -> vertex) (t : nat) (v : vertex) : vertex :=
  match t with O => v | S t => source partner t (partner t v) end.

Section Schedule.
  Context (G : instance).

  Definition adjacent (u v : vertex) : Prop := In (u, v) (edges G) \/ In (v, u) (edges G).

  Definition is_round (p : vertex -> vertex) : Prop := forall v, p (p v) = v /\ (p v = v \/ adjacent v (p v)).

  Definition color_at partner (t : nat) : coloring := fun v => initial G (source partner t v).

  Record schedule (rounds : nat) (partner : nat -> vertex -> vertex) : Prop := {
    each_round : forall t, is_round (partner t);
    ends_right : alike G (color_at partner rounds) (target G)
  }.

  Record lean (partner : nat -> vertex -> vertex) : Prop := {
    no_repeat : forall t v, partner (S t) v = partner t v -> partner t v = v;
    no_equal_colors : forall t v, color_at partner (S t) v = color_at partner t v -> partner t v = v
  }.

  Context (wf : well_formed G).

  Lemma round_in p v : is_round p -> In v (vertices G) -> In (p v) (vertices G).
  Proof. intros H Hv. destruct (H v) as [_ [->|[He%(edge_ends _ wf)|He%(edge_ends _ wf)]]]; tauto. Qed.

  Lemma round_permutes p : is_round p -> Permutation (map p (vertices G)) (vertices G).
  Proof. intros H. apply involution_permutes; [apply wf|apply H|auto using round_in]. Qed.

  Lemma round_sum p term : is_round p -> sum (fun v => term (p v)) (vertices G) = sum term (vertices G).
  Proof. intros H. rewrite <- sum_map. now apply sum_permuted, round_permutes. Qed.

  Lemma color_at_rearranged partner t : (forall t, is_round (partner t)) -> rearranged G (color_at partner t).
  Proof.
    intros H. induction t; [apply rearranged_initial|]. apply perm_trans with (2 := IHt).
    change (color_at partner (S t)) with (fun v => color_at partner t (partner t v)).
    rewrite <- map_map. now apply Permutation_map, round_permutes.
  Qed.

  (** * From a sequence to rounds *)

  Definition with_swap partner (round : nat) (e : edge) (t : nat) (w : vertex) : vertex :=
    if (t =? round)%nat then partner t (across e w) else partner t w.

  Lemma idle_commutes p u v w : is_round p -> p u = u -> p v = v -> across (u, v) (p w) = p (across (u, v) w).
  Proof. intros H Hu Hv. destruct (H w) as [Hw _]. unfold across; simpl. compare_all; congruence. Qed.

  Lemma source_with_swap partner round u v : (forall t, is_round (partner t)) ->
    (forall t, (round <= t)%nat -> partner t u = u /\ partner t v = v) -> forall t w,
    source (with_swap partner round (u, v)) t w = source partner t (if (round <? t)%nat then across (u, v) w else w).
  Proof.
    intros Hrounds Hidle. induction t as [|t IH]; intros w; [reflexivity|]. cbn [source]. rewrite IH. unfold with_swap.
    destruct (Nat.eqb_spec t round), (Nat.ltb_spec round t), (Nat.ltb_spec round (S t)); try lia; try reflexivity.
    destruct (Hidle t); [lia|]. now rewrite idle_commutes.
  Qed.

  Lemma into_rounds rounds s : forall busy partner, incl s (edges G) -> last_round busy s <= Z.of_nat rounds ->
    (forall t, is_round (partner t)) -> (forall w, 0 <= busy w) ->
    (forall t w, busy w <= Z.of_nat t \/ (rounds <= t)%nat -> partner t w = w) ->
    exists full, (forall t, is_round (full t)) /\ (forall w, full rounds w = w) /\
                 forall w, source full rounds w = source partner rounds (origin s w).
  Proof.
    induction s as [|[u v] s IH]; intros busy partner Hs Hdepth Hrounds Hbusy Hidle; [exists partner; auto|].
    apply incl_cons_inv in Hs as [He Hs]. cbn [last_round] in Hdepth. apply Z.max_lub_iff in Hdepth as [Hfits Hdepth].
    pose proof (Hbusy u). set (round := Z.to_nat (Z.max (busy u) (busy v))).
    assert (Hfree : forall t, (round <= t)%nat -> partner t u = u /\ partner t v = v) by (split; apply Hidle; lia).
    destruct (IH _ (with_swap partner round (u, v)) Hs Hdepth) as (full & ? & ? & Hsource).
    - intros t. unfold with_swap. destruct (Nat.eqb_spec t round) as [->|]; [|apply Hrounds].
      destruct (Hfree round) as [Hu Hv]; [lia|]. intros w. split.
      + rewrite idle_commutes, across_twice by auto. apply Hrounds.
      + unfold across; simpl. compare_all; subst; rewrite ?Hu, ?Hv; unfold adjacent; auto. apply Hrounds.
    - intros w. destruct (_ || _); [lia|apply Hbusy].
    - intros t w. unfold with_swap, across. cbn [fst snd].
      destruct (Nat.eqb_spec t round); compare_all; subst; cbn [orb]; intros; try (apply Hidle; lia); lia.
    - exists full. do 2 (split; [assumption|]). intros w. rewrite Hsource, source_with_swap by assumption.
      destruct (Nat.ltb_spec round rounds); [reflexivity|lia].
  Qed.

  (** * Leaving out swaps *)

  Definition except (p q : vertex -> vertex) (v : vertex) : vertex := if p v =? q v then v else p v.

  Lemma except_round p q : is_round p -> is_round q -> is_round (except p q).
  Proof.
    intros Hp Hq v. destruct (Hp v) as [? ?], (Hq v), (Hq (p v)). unfold except. compare_all; intuition congruence.
  Qed.

  Lemma except_both p q v : is_round p -> is_round q -> except p q (except q p v) = p (q v).
  Proof. intros Hp Hq. destruct (Hp v), (Hq v), (Hp (q v)). unfold except. compare_all; congruence. Qed.

  (** Round t without the swaps that undo what is left of the round before. *)
  Fixpoint pending partner (t : nat) : vertex -> vertex :=
    match t with O => partner O | S before => except (partner t) (pending partner before) end.

  Definition without_repeats partner (t : nat) : vertex -> vertex := except (pending partner t) (partner (S t)).

  Lemma drop_repeats partner rounds : schedule rounds partner -> (forall w, partner rounds w = w) ->
    schedule rounds (without_repeats partner) /\
    forall t v, without_repeats partner (S t) v = without_repeats partner t v -> without_repeats partner t v = v.
  Proof.
    intros [Hrounds Hend] Hlast.
    assert (Hpending : forall t, is_round (pending partner t)) by (induction t; simpl; auto using except_round).
    assert (Hsource : forall t v, source (without_repeats partner) t (pending partner t v) = source partner (S t) v).
    { induction t as [|t IH]; intros v; [reflexivity|]. cbn [source pending]. unfold without_repeats at 2.
      rewrite except_both by auto. apply IH. }
    split; [split|].
    - intros t. now apply except_round.
    - intros v Hv. rewrite <- Hend by assumption. unfold color_at. f_equal. specialize (Hsource rounds v).
      cbn [source] in Hsource. rewrite Hlast in Hsource. rewrite <- Hsource. f_equal.
      destruct rounds; simpl; unfold except; rewrite Hlast; now compare_all.
    - intros t v. unfold without_repeats. cbn [pending]. unfold except. compare_all; congruence.
  Qed.

  Definition without_equal_colors partner (t : nat) (v : vertex) : vertex :=
    if color_at partner t (partner t v) =? color_at partner t v then v else partner t v.

  Lemma same_colors partner t : forall v, color_at (without_equal_colors partner) t v = color_at partner t v.
  Proof.
    induction t as [|t IH]; intros v; [reflexivity|]. etransitivity; [apply IH|].
    unfold without_equal_colors. now compare_all.
  Qed.

  Theorem lean_schedule s rounds : solves G s -> depth s <= Z.of_nat rounds ->
    exists partner, schedule rounds partner /\ lean partner.
  Proof.
    intros [Hs Hend] Hdepth.
    destruct (into_rounds rounds s (fun _ => 0) (fun _ v => v) Hs Hdepth) as (full & Hfull & Hlast & Hsource);
      [intros t v; auto|easy|easy|].
    destruct (drop_repeats full rounds) as [[Hrounds Hright] Hrepeat]; [|assumption|].
    { split; [assumption|]. intros v Hv. unfold color_at. rewrite Hsource, <- Hend, run_origin by assumption.
      f_equal. clear. now induction rounds. }
    set (partner := without_repeats full) in *. exists (without_equal_colors partner). split; split.
    - intros t v. destruct (Hrounds t v) as [Htwice ?]. unfold without_equal_colors.
      compare_all; rewrite ?Htwice in *; intuition congruence.
    - intros v Hv. rewrite same_colors. auto.
    - intros t v. specialize (Hrepeat t v). unfold without_equal_colors. compare_all; intuition congruence.
    - intros t v. rewrite !same_colors. unfold without_equal_colors. now compare_all.
  Qed.

  (** A bound on the depth follows if there is no lean schedule of one round less. *)
  Definition needs_rounds (bound : Z) : Prop :=
    forall rounds partner, Z.of_nat rounds = bound - 1 -> schedule rounds partner -> ~ lean partner.

  Theorem needs_rounds_sound bound : needs_rounds bound -> depth_at_least G bound.
  Proof.
    intros H s Hs. apply Z.nlt_ge. intros Hless. pose proof (last_round_nonneg s (fun _ => 0)). fold depth in *.
    destruct (lean_schedule s (Z.to_nat (bound - 1)) Hs) as (partner & Hschedule & Hlean); [lia|].
    apply (H _ partner) in Hschedule; [contradiction|lia].
  Qed.
End Schedule.
