(** Evidence [packing], without branching.

    The swaps of a solution join the n vertices into at least n - length parts, and each part has the colors that it wants.
    Give each vertex a weight such that every such part weighs at least [scale]. Then the parts number at most the total
    weight over [scale].

    A vertex leads from the color that it has to the one that it wants, at its weight. [far b c] is at most the distance
    from b to c along those steps. In a part with a vertex that leads from a to b, the other vertices lead back from b to
    a, so they weigh at least [far b a]. *)
From TokenSwap Require Export Swaps.

Lemma sum_exchange {A B} (f : A -> B -> Z) l l' : sum (fun x => sum (f x) l') l = sum (fun y => sum (fun x => f x y) l) l'.
Proof. induction l; simpl; [now rewrite sum_zero|now rewrite sum_add, IHl]. Qed.

(** Each part is named by one of its vertices. *)
Lemma parts_of l (s : list edge) : NoDup l -> exists part : vertex -> vertex,
  (forall u v, In (u, v) s -> part u = part v) /\
  Z.of_nat (length l) - Z.of_nat (length s) <= sum (fun v => one_if (part v =? v)) l.
Proof.
  intros Hl. induction s as [|[u v] s (part & Hsame & Hcount)].
  - exists (fun v => v). split; [easy|]. rewrite (sum_ext _ (fun _ => 1)), sum_const; [cbn [length]; lia|].
    intros. now rewrite Z.eqb_refl.
  - exists (fun w => if part w =? part u then part v else part w). split.
    + intros a b [[= <- <-]| ->%Hsame]; [compare_all; congruence|reflexivity].
    + pose proof (sum_at_most_once 1 (part u) l ltac:(lia) Hl). cbn [length].
      match goal with |- _ <= sum ?now _ =>
        enough (sum (fun v => one_if (part v =? v)) l <= sum now l + sum (fun w => if w =? part u then 1 else 0) l) by lia end.
      rewrite <- sum_add. apply sum_le. intros. compare_all; simpl; lia.
Qed.

Section Packing.
  Context (G : instance) (weight : vertex -> Z) (far : color -> color -> Z) (scale : Z).

  Definition weights_hold : bool :=
    let wanted := distinct (map (target G) (vertices G)) in
    (0 <? scale) && forallb (fun v => let (a, b) := (initial G v, target G v) in
      (0 <=? weight v) && (scale <=? weight v + far b a - far b b) &&
      forallb (fun start => far start b - far start a <=? weight v) wanted) (vertices G).

  Definition packing_bound : Z :=
    if weights_hold then Z.of_nat (length (vertices G)) - sum weight (vertices G) / scale else 0.

  Context (wf : well_formed G).

  Lemma part_is_balanced (inside : vertex -> bool) (height : color -> Z) s : (forall u v, In (u, v) s -> inside u = inside v) ->
    forall f, solution G f s -> sum (fun v => if inside v then height (target G v) - height (f v) else 0) (vertices G) = 0.
  Proof.
    induction s as [|[u v] s IH]; intros Hsame f Hs.
    - apply sum_zero. intros v <-%Hs. simpl. destruct (inside v); lia.
    - apply solution_cons in Hs as [He Hs]. apply IH in Hs; [|auto with datatypes].
      pose proof (total_swap wf (fun c v => if inside v then - height c else 0) f u v He) as Hmove.
      unfold total in Hmove. rewrite (Hsame u v), <- sum_sub in Hmove by now left.
      etransitivity; [|exact Hs]. apply Z.sub_move_0_r. rewrite <- sum_sub. etransitivity; [|etransitivity; [exact Hmove|lia]].
      apply sum_ext. intros w _. destruct (inside w); lia.
  Qed.

  Theorem packing_sound : price_at_least G packing_bound.
  Proof.
    unfold packing_bound. destruct weights_hold eqn:E; [|now apply zero_bound]. intros s Hs.
    apply andb_prop in E as [Hscale%Z.ltb_lt Hall]. rewrite forallb_forall in Hall.
    assert (Hweight : forall v, In v (vertices G) -> 0 <= weight v) by now intros v [[?%Z.leb_le _]%andb_prop _]%Hall%andb_prop.
    destruct (parts_of (vertices G) s (vertices_differ _ wf)) as (part & Hsame & Hcount).
    assert (Hheavy : forall r, In r (vertices G) ->
              scale * one_if (part r =? r) <= sum (fun v => if r =? part v then weight v else 0) (vertices G)).
    { intros r Hr. destruct (Z.eqb_spec (part r) r) as [Hroot|]; cbn [one_if].
      2:{ rewrite Z.mul_0_r. apply sum_nonneg. intros v ?%Hweight. now compare_all. }
      pose proof (part_is_balanced (fun v => r =? part v) (far (target G r)) s
                    (fun u v H => f_equal _ (Hsame u v H)) _ Hs) as Hbalanced.
      pose proof (sum_single (fun _ => scale) r _ (vertices_differ _ wf) Hr) as Hsingle.
      pose proof (f_equal2 Z.add Hsingle Hbalanced) as Hboth. rewrite <- sum_add, Z.add_0_r in Hboth.
      rewrite Z.mul_1_r, <- Hboth.
      apply sum_le. intros v [[_ Hback%Z.leb_le]%andb_prop Hstep]%Hall%andb_prop. rewrite forallb_forall in Hstep.
      specialize (Hstep _ (proj2 (in_distinct _ _) (in_map (target G) _ _ Hr))). apply Z.leb_le in Hstep.
      compare_all; try subst v; lia. }
    apply sum_le in Hheavy. rewrite sum_mul, sum_exchange in Hheavy.
    assert (Hparts : sum (fun v => one_if (part v =? v)) (vertices G) <= sum weight (vertices G) / scale).
    { apply Z.div_le_lower_bound, (Z.le_trans _ _ _ Hheavy), sum_le; auto using sum_at_most_once, vertices_differ. }
    pose proof (length_le_price wf s (proj1 Hs)). lia.
  Qed.
End Packing.
