(** Evidence [inversions].

    The vertices have different positions, and each edge joins two positions in a row. Give the k-th token of each color,
    counted along the path, a destination. A swap of equal colors changes nothing. Any other keeps each token's rank, and
    changes the order of just two destinations. So each inverted pair of destinations takes a swap. *)
From TokenSwap Require Export Parity.

Section Inversions.
  Context (G : instance) (position : vertex -> Z) (goal : color -> Z -> Z).

  Definition in_a_row : bool :=
    all_differ (map position (vertices G)) && forallb (fun e => Z.abs (position (fst e) - position (snd e)) =? 1) (edges G).

  Definition rank (f : coloring) (c : color) (v : vertex) : Z :=
    total G (fun a w => one_if ((a =? c) && (position w <? position v))) f.

  Definition destination (f : coloring) (v : vertex) : Z := goal (f v) (rank f (f v) v).

  Definition twice_disorder (f : coloring) : Z := pair_total G position inverted (memo (room G) (destination f)).

  Definition inversions_bound : Z :=
    if in_a_row then divide_up (twice_disorder (initial G) - twice_disorder (target G)) 2 else 0.

  Context (wf : well_formed G).

  Lemma disorder_alike f g : alike G f g -> twice_disorder f = twice_disorder g.
  Proof.
    intros H. apply pair_total_alike. intros v Hv. unfold memo, destination, rank.
    now rewrite (H v Hv), (total_alike _ _ _ H).
  Qed.

  Section OneSwap.
    Context (u v : vertex) (He : In (u, v) (edges G)) (Hnext : Z.abs (position u - position v) = 1).
    Context (Hapart : forall w, In w (vertices G) -> w <> u -> w <> v -> position w <> position u /\ position w <> position v).

    Lemma destination_swap f : f u <> f v -> alike G (destination (swap (u, v) f)) (swap (u, v) (destination f)).
    Proof.
      intros Hdiffer x Hx. unfold destination, swap at 1 3 4. f_equal. unfold rank, total.
      rewrite <- (sum_permuted _ _ _ (across_permutes wf _ He)), sum_map. apply sum_ext. intros w Hw.
      unfold swap. rewrite across_twice. destruct (Z.eqb_spec (f w) (f (across (u, v) x))) as [E|]; [|reflexivity].
      pose proof (Hapart x Hx). pose proof (Hapart w Hw). revert E. unfold across; simpl.
      compare_all; subst; try reflexivity; lia.
    Qed.

    Lemma disorder_swap f : twice_disorder f - twice_disorder (swap (u, v) f) <= 2.
    Proof.
      destruct (Z.eq_dec (f u) (f v)) as [E|Hdiffer].
      - rewrite (disorder_alike (swap (u, v) f) f); [lia|]. intros w _. unfold swap, across; simpl. compare_all; congruence.
      - unfold twice_disorder, memo.
        rewrite (pair_total_alike _ _ _ _ _ (destination_swap f Hdiffer)), pair_total_swap by assumption.
        assert (Hothers : forall g a, drop_with_others G position inverted g u v a = 0).
        { intros. apply sum_zero. intros w Hw. pose proof (Hapart w Hw).
          unfold term, inverted. compare_all; simpl; lia. }
        rewrite !Hothers. unfold term, inverted, one_if. compare_all; lia.
    Qed.
  End OneSwap.

  Theorem inversions_sound : price_at_least G inversions_bound.
  Proof.
    unfold inversions_bound. destruct in_a_row eqn:E; [|now apply zero_bound].
    apply andb_prop in E as [Hdiffer%all_differ_sound Hnext]. rewrite forallb_forall in Hnext.
    intros s Hs. apply divide_up_le; [lia|]. unfold price. rewrite <- sum_mul.
    apply (telescope wf _ _ disorder_alike); [|apply rearranged_initial|assumption].
    intros f u v _ He. pose proof (cost_positive _ wf _ He). rewrite disorder_swap; [lia|assumption| |].
    - now apply Z.eqb_eq, (Hnext (u, v)).
    - apply (edge_ends _ wf) in He as (Hu & Hv & _). split; eauto using no_dup_injective.
  Qed.
End Inversions.
