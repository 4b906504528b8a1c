(** Finite sums, and two classical steps that are constructive while proving a contradiction. *)
From Coq Require Export Lia Permutation.
From TokenSwap Require Export Spec.

(** Splits on each comparison of integers in the goal. *)
Ltac compare_all :=
  repeat match goal with
  | |- context [?a =? ?b] =>
      lazymatch constr:((a, b)) with context [if _ then _ else _] => fail | _ => destruct (Z.eqb_spec a b) end
  | |- context [?a <? ?b] =>
      lazymatch constr:((a, b)) with context [if _ then _ else _] => fail | _ => destruct (Z.ltb_spec a b) end
  | |- context [?a <=? ?b] =>
      lazymatch constr:((a, b)) with context [if _ then _ else _] => fail | _ => destruct (Z.leb_spec a b) end
  end.

Definition one_if (b : bool) : Z := if b then 1 else 0.

Section Sums.
  Context {A : Type}.
  Implicit Types (f g : A -> Z) (l : list A).

  Lemma sum_cons f x l : sum f (x :: l) = f x + sum f l.
  Proof. reflexivity. Qed.

  Lemma sum_app f l l' : sum f (l ++ l') = sum f l + sum f l'.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_le f g l : (forall x, In x l -> f x <= g x) -> sum f l <= sum g l.
  Proof. induction l; simpl; intros H; [lia|]. apply Z.add_le_mono; auto. Qed.

  Lemma sum_ext f g l : (forall x, In x l -> f x = g x) -> sum f l = sum g l.
  Proof. induction l; simpl; intros H; f_equal; auto. Qed.

  Lemma sum_const k l : sum (fun _ => k) l = k * Z.of_nat (length l).
  Proof. induction l; [simpl; lia|]. rewrite sum_cons. cbn [length]. lia. Qed.

  Lemma sum_zero f l : (forall x, In x l -> f x = 0) -> sum f l = 0.
  Proof. intros H. now rewrite (sum_ext _ _ _ H), sum_const. Qed.

  Lemma sum_nonneg f l : (forall x, In x l -> 0 <= f x) -> 0 <= sum f l.
  Proof. intros H. apply sum_le in H. now rewrite sum_const in H. Qed.

  Lemma sum_add f g l : sum (fun x => f x + g x) l = sum f l + sum g l.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_sub f g l : sum (fun x => f x - g x) l = sum f l - sum g l.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_mul k f l : sum (fun x => k * f x) l = k * sum f l.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_permuted f l l' : Permutation l l' -> sum f l = sum f l'.
  Proof. induction 1; simpl; lia. Qed.

  Lemma sum_split f keep l : sum f l = sum f (filter keep l) + sum f (filter (fun x => negb (keep x)) l).
  Proof. induction l; simpl; [|destruct (keep a); simpl]; lia. Qed.

  Lemma sum_sublist f l : (forall x, 0 <= f x) -> NoDup l -> forall l', incl l l' -> sum f l <= sum f l'.
  Proof.
    intros Hf. induction 1 as [|x l Hx _ IH]; intros l' Hl; [now apply sum_nonneg|].
    destruct (in_split x l') as (before & after & ->); [apply Hl; now left|].
    rewrite <- (sum_permuted _ _ _ (Permutation_middle _ _ _)). apply Z.add_le_mono_l, IH.
    intros y Hy. specialize (Hl y (or_intror Hy)). rewrite in_app_iff in *. simpl in Hl. intuition congruence.
  Qed.

  Lemma sum_even f l : (forall x, In x l -> (2 | f x)) -> (2 | sum f l).
  Proof. induction l; simpl; auto using Z.divide_add_r, Z.divide_0_r. Qed.

  (** The greatest of the terms and a floor. *)
  Definition greatest f (floor : Z) l : Z := fold_left (fun most x => Z.max most (f x)) l floor.

  Lemma greatest_floor f l : forall floor, floor <= greatest f floor l.
  Proof. unfold greatest. induction l; simpl; intros; [|rewrite <- IHl]; lia. Qed.

  Lemma greatest_ge f x l : In x l -> forall floor, f x <= greatest f floor l.
  Proof.
    induction l as [|y l IH]; intros [] floor; [subst|now apply IH].
    etransitivity; [|apply (greatest_floor f l)]. lia.
  Qed.
End Sums.

Lemma sum_map {A B} (f : B -> Z) (g : A -> B) l : sum f (map g l) = sum (fun x => f (g x)) l.
Proof. induction l; simpl; congruence. Qed.

Lemma sum_prod {A B} (f : A * B -> Z) l l' : sum f (list_prod l l') = sum (fun x => sum (fun y => f (x, y)) l') l.
Proof. induction l; simpl; [|rewrite sum_app, sum_map]; congruence. Qed.

Lemma sum_single (f : Z -> Z) u l : NoDup l -> In u l -> sum (fun w => if w =? u then f w else 0) l = f u.
Proof.
  induction 1 as [|x l Hx _ IH]; intros []; simpl.
  - subst. rewrite Z.eqb_refl, sum_zero; [lia|]. intros. compare_all; congruence.
  - rewrite IH by assumption. compare_all; [congruence|lia].
Qed.

Lemma sum_at_most_once k u l : 0 <= k -> NoDup l -> sum (fun w => if w =? u then k else 0) l <= k.
Proof.
  intros Hk Hl. destruct (in_dec Z.eq_dec u l); [now rewrite (sum_single (fun _ => k))|].
  rewrite sum_zero; [assumption|]. intros. compare_all; congruence.
Qed.

Definition sum_without (u v : Z) (f : Z -> Z) := sum (fun w => if (w =? u) || (w =? v) then 0 else f w).

Lemma sum_apart u v f l : NoDup l -> In u l -> In v l -> u <> v -> sum f l = f u + f v + sum_without u v f l.
Proof.
  intros. unfold sum_without. rewrite <- (sum_single f u l), <- (sum_single f v l), <- !sum_add by assumption.
  apply sum_ext. intros. compare_all; simpl; lia.
Qed.

Lemma sum_without_ext u v f g l :
  (forall w, In w l -> w <> u -> w <> v -> f w = g w) -> sum_without u v f l = sum_without u v g l.
Proof. intros H. apply sum_ext. intros. compare_all; simpl; auto. Qed.

Lemma involution_permutes (p : Z -> Z) l :
  NoDup l -> (forall v, p (p v) = v) -> (forall v, In v l -> In (p v) l) -> Permutation (map p l) l.
Proof.
  intros Hl Hp Hin. apply NoDup_Permutation_bis; [|now rewrite map_length|].
  - apply FinFun.Injective_map_NoDup; [|assumption]. intros x y E. rewrite <- (Hp x), E. apply Hp.
  - intros v (w & <- & Hw)%in_map_iff. auto.
Qed.

(** The least whole number of at least a / b. *)
Definition divide_up (a b : Z) : Z := (a + b - 1) / b.

Lemma divide_up_le a b x : 0 < b -> a <= b * x -> divide_up a b <= x.
Proof. intros. apply Z.lt_succ_r, Z.div_lt_upper_bound; lia. Qed.

Lemma by_cases (P : Prop) : (P -> False) -> (~ P -> False) -> False.
Proof. tauto. Qed.

Lemma by_least {A} (P : A -> Prop) (size : A -> Z) :
  (forall x, P x -> 0 <= size x) ->
  (forall x, P x -> (forall y, P y -> size x <= size y) -> False) -> forall x, ~ P x.
Proof.
  intros Hsize Hleast x. induction x as [x IH] using (well_founded_ind (Wf_nat.well_founded_ltof _ (fun x => Z.to_nat (size x)))).
  intros Hx. apply (Hleast x Hx). intros y Hy. apply Z.nlt_ge. intros Hlt.
  apply (IH y); [|assumption]. unfold Wf_nat.ltof. specialize (Hsize y Hy). lia.
Qed.
