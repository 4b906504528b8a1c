(** Evidence [meetings].

    In a cheapest solution no two tokens swap twice: without both swaps, each takes the other's place in between, and
    the end is the same. Now take any numbers for each color and vertex, and let a cost of 1 be [scale]. The charge of
    two colors is the most by which their swap lowers the sum of numbers beyond its cost. The swaps make the whole drop,
    and each two tokens are charged at most once. So the price is at least the drop less the charges of all pairs. *)
From TokenSwap Require Export Potential.

(** The tokens that each swap exchanges, in both orders. *)
Fixpoint meetings (token : vertex -> Z) (s : list edge) : list (Z * Z) :=
  match s with
  | [] => []
  | (u, v) :: later => (token u, token v) :: (token v, token u) :: meetings (swap (u, v) token) later
  end.

Lemma across_renamed token u v w : FinFun.Injective token -> across (token u, token v) (token w) = token (across (u, v) w).
Proof. intros H. unfold across; simpl. compare_all; subst; auto; exfalso; auto. Qed.

Lemma across_reversed u v w : across (v, u) w = across (u, v) w.
Proof. unfold across; simpl. compare_all; congruence. Qed.

Lemma swap_injective e token : FinFun.Injective token -> FinFun.Injective (swap e token).
Proof. intros H x y E%H. rewrite <- (across_twice e x), E. apply across_twice. Qed.

Section MeetOnce.
  Context {G : instance} (wf : well_formed G).

  (** Leaving out a meeting exchanges the two tokens in the end, and nothing else. *)
  Lemma skip_meeting pair s : forall token, FinFun.Injective token -> incl s (edges G) -> In pair (meetings token s) ->
    exists shorter, incl shorter (edges G) /\ price G shorter < price G s /\
      forall w, token (origin shorter w) = across pair (token (origin s w)).
  Proof.
    unfold price. induction s as [|[u v] s IH]; simpl; [tauto|]. intros token Htoken [He Hs]%incl_cons_inv Hpair.
    pose proof (cost_positive _ wf _ He). destruct Hpair as [<-|[<-|Hpair]].
    1,2: exists s; repeat split; [assumption|lia|]; intros.
    - now rewrite across_renamed, across_twice.
    - now rewrite across_reversed, across_renamed, across_twice.
    - destruct (IH _ (swap_injective _ _ Htoken) Hs Hpair) as (shorter & ? & ? & ?).
      exists ((u, v) :: shorter). repeat split; [now apply incl_cons|simpl; lia|assumption].
  Qed.

  Definition no_shortcut (s : list edge) : Prop :=
    forall other, incl other (edges G) -> (forall w, origin other w = origin s w) -> price G s <= price G other.

  Lemma meet_once s : forall token, FinFun.Injective token -> incl s (edges G) -> no_shortcut s -> NoDup (meetings token s).
  Proof.
    induction s as [|[u v] s IH]; simpl; [constructor|]. intros token Htoken [He Hs]%incl_cons_inv Hshort.
    pose proof (swap_injective (u, v) _ Htoken) as Hswapped.
    assert (Hnever : forall pair, (forall x, across pair x = across (token u, token v) x) ->
                       ~ In pair (meetings (swap (u, v) token) s)).
    { intros pair Hsame (shorter & Hedges & Hprice & Hend)%skip_meeting; [|assumption..].
      pose proof (cost_positive _ wf _ He).
      enough (price G ((u, v) :: s) <= price G shorter) by (unfold price in *; simpl in *; lia).
      apply Hshort; [assumption|]. intros w. apply Hswapped. rewrite Hend, Hsame. exact (across_renamed token u v _ Htoken). }
    constructor; [|constructor].
    - intros [E|E]; [|now apply Hnever in E]. injection E as E%Htoken _. apply (edge_ends _ wf) in He. lia.
    - apply Hnever, across_reversed.
    - apply IH; [assumption..|]. intros other Hedges Hend. apply (Z.add_le_mono_l _ _ (cost G (u, v))).
      apply (Hshort ((u, v) :: other)); [now apply incl_cons|]. simpl. congruence.
  Qed.

  Lemma meetings_among s : forall token, (forall v, In v (vertices G) -> In (token v) (vertices G)) ->
    incl s (edges G) -> incl (meetings token s) (list_prod (vertices G) (vertices G)).
  Proof.
    induction s as [|[u v] s IH]; simpl; [easy|]. intros token Htoken [He Hs]%incl_cons_inv.
    destruct (edge_ends _ wf _ _ He) as (Hu & Hv & _). repeat apply incl_cons; auto using in_prod.
    apply IH; [|assumption]. intros. now apply Htoken, across_in.
  Qed.

  Lemma meetings_charged s (charge : Z * Z -> Z) : (forall pair, 0 <= charge pair) -> cheapest G s ->
    sum charge (meetings (fun v => v) s) <= sum (fun u => sum (fun w => charge (u, w)) (vertices G)) (vertices G).
  Proof.
    intros Hcharge [[Hs Hend] Hleast]. rewrite <- sum_prod.
    apply sum_sublist; [assumption| |now apply meetings_among]. apply meet_once; [now intros x y|assumption|].
    intros other Hedges Hsame. apply Hleast. split; [assumption|].
    intros v Hv. now rewrite <- Hend, !run_origin, Hsame.
  Qed.

  (** Lemma 1 of the paper, rounded up. *)
  Lemma cheapest_is_short s : cheapest G s -> (2 * length s <= length (vertices G) * length (vertices G))%nat.
  Proof.
    intros H%(meetings_charged s (fun _ => 1)); [|lia]. rewrite !sum_const in H.
    enough (forall token, length (meetings token s) = 2 * length s)%nat as E by (rewrite E in H; lia).
    clear. induction s as [|[u v] s IH]; intros; cbn [meetings length]; [|rewrite IH]; lia.
  Qed.
End MeetOnce.

Section Meetings.
  Context (G : instance) (row : color -> vertex -> Z) (scale : Z).

  Definition allowances : list (edge * Z) := map (fun e => (e, scale * cost G e)) (edges G).

  Definition charge (allowed : list (edge * Z)) (a b : color) : Z :=
    let (first, second) := (row a, row b) in
    greatest (fun '((u, v), most) => Z.abs ((first u - first v) - (second u - second v)) - most) 0 allowed.

  Definition meetings_bound : Z :=
    let charges := memo2 (room G) (charge allowances) in
    let twice_charged := sum (fun u => sum (fun w => charges (initial G u) (initial G w)) (vertices G)) (vertices G) in
    if 0 <? scale then divide_up (2 * total_drop G row - twice_charged) (2 * scale) else 0.

  Context (wf : well_formed G).

  Let charged (pair : Z * Z) : Z := charge allowances (initial G (fst pair)) (initial G (snd pair)).

  Lemma charge_covers u v a b : In (u, v) (edges G) ->
    Z.abs ((row a u - row a v) - (row b u - row b v)) - scale * cost G (u, v) <= charge allowances a b.
  Proof.
    intros He%(in_map (fun e => (e, scale * cost G e))). unfold charge.
    exact (greatest_ge (fun '((u, v), most) => Z.abs ((row a u - row a v) - (row b u - row b v)) - most) _ _ He 0).
  Qed.

  Lemma drop_is_charged s : forall token, solution G (fun v => initial G (token v)) s ->
    2 * (total G row (fun v => initial G (token v)) - total G row (target G))
      <= 2 * scale * price G s + sum charged (meetings token s).
  Proof.
    unfold price. induction s as [|[u v] s IH]; intros token Hs.
    - rewrite (total_alike row _ (target G)) by apply Hs. cbn [meetings sum fold_right]. lia.
    - apply solution_cons in Hs as [He Hs]. specialize (IH (swap (u, v) token) Hs).
      pose proof (total_swap wf row (fun v => initial G (token v)) u v He) as Hdrop.
      pose proof (charge_covers u v (initial G (token u)) (initial G (token v)) He).
      pose proof (charge_covers u v (initial G (token v)) (initial G (token u)) He).
      cbn [meetings]. rewrite !sum_cons. unfold charged at 1 2. unfold swap in *. cbn [fst snd]. lia.
  Qed.

  Theorem meetings_sound : price_at_least G meetings_bound.
  Proof.
    unfold meetings_bound, memo2, memo. compare_all; [|now apply zero_bound].
    apply (by_cheapest wf). intros s Hs. apply divide_up_le; [lia|].
    pose proof (drop_is_charged s (fun v => v) (proj1 Hs)) as Hdrop.
    pose proof (meetings_charged wf s charged (fun _ => greatest_floor _ _ _) Hs) as Hcharged.
    unfold charged at 2 in Hcharged. unfold total_drop, total in *. cbn [fst snd] in Hcharged. lia.
  Qed.
End Meetings.
